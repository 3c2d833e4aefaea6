package reserves.core.mortality;

import java.util.Arrays;

/** Makeham's law: the force of mortality at age x is a + b·c^x. */
public record Makeham(double a, double b, double c) {
    private static final int LAST_TABULATED_AGE = 120;

    public Makeham {
        if (!(b >= 0 && c >= 1 && a + b >= 0 && Double.isFinite(a + b + c))) {
            throw new IllegalArgumentException("Makeham's law needs b >= 0, c >= 1 and a + b >= 0");
        }
    }

    /** q(x) = 1 − exp(−a − b·c^x·(c−1)/ln c), for the ages 0 to 120. */
    public MortalityTable table() {
        // StrictMath gives the same bits on every machine, and the rates are part of a run's identity.
        double meanGrowth = c == 1 ? 1 : (c - 1) / StrictMath.log(c);
        double[] rates = new double[LAST_TABULATED_AGE + 1];
        Arrays.setAll(rates, age -> -StrictMath.expm1(-a - b * StrictMath.pow(c, age) * meanGrowth));
        return MortalityTable.of(0, rates);
    }
}
