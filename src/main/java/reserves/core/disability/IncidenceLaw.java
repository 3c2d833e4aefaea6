package reserves.core.disability;

import java.util.stream.IntStream;
import reserves.core.mortality.MortalityTable;

/** The yearly incidence j(y) = α + β·c^y (Zwinggi 1951, equation 2). */
public record IncidenceLaw(double alpha, double beta, double c) {
    public IncidenceLaw {
        if (!(alpha >= 0 && beta >= 0 && alpha + beta <= 1 && c >= 1 && Double.isFinite(c))) {
            throw new IllegalArgumentException(
                    "An incidence needs alpha >= 0, beta >= 0, alpha + beta <= 1 and c >= 1");
        }
    }

    /** Of the ages at which it is a probability. */
    public MortalityTable table() {
        // StrictMath gives the same bits on every machine, and the rates are part of a run's identity.
        return MortalityTable.of(
                0,
                IntStream.rangeClosed(0, MortalityTable.MAX_AGE)
                        .mapToDouble(age -> alpha + beta * StrictMath.pow(c, age))
                        .takeWhile(rate -> rate <= 1)
                        .toArray());
    }
}
