package reserves.core.approximation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to stand in for a cover's net premium and reserves.
 *
 * @param parameter the fictitious term or the substitute age, for the methods that have one
 * @param parts what the total is the sum of, where it is a sum
 */
public record Approximation(Method method, @Nullable Double parameter, List<Part> parts, Series total) {
    public enum Method {
        /** Limited premiums as an ordinary endowment, whose term merges the two annuities-certain. */
        FICTITIOUS_TERM,
        /** The same, with the term from the commutation numbers. */
        ALBERS,
        /** Term insurance as the difference of two family incomes. */
        TWO_ANNUITIES,
        /** Two lives as savings and a family income on each. */
        LIDSTONE,
        /** Extra mortality as savings and a larger family income at normal mortality. */
        SCALED_ANNUITY,
        /** One normal life of the age that has the nearest premium: the custom that the paper improves on. */
        SUBSTITUTE_AGE
    }

    public record Part(String name, Series series) {}

    static Approximation ofParts(Method method, Part... parts) {
        Series total =
                Arrays.stream(parts).map(Part::series).reduce(Series::plus).orElseThrow();
        return new Approximation(method, null, List.of(parts), total);
    }
}
