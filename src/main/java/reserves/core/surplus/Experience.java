package reserves.core.surplus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The basis of the second order. What is null is as in the tariff.
 *
 * @param mortalityFactor on the tariff's rates
 * @param lapses s(t), by policy year; the last goes on
 */
public record Experience(
        @Nullable Double interest,
        double mortalityFactor,
        @Nullable Double alpha,
        @Nullable Double beta,
        @Nullable Double gamma,
        List<Double> lapses) {
    public Experience {
        lapses = List.copyOf(lapses);
    }

    double lapseRate(int year) {
        return lapses.isEmpty() ? 0 : lapses.get(Math.min(year, lapses.size() - 1));
    }
}
