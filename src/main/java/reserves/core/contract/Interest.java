package reserves.core.contract;

import reserves.core.mortality.MortalityTable;

/** A flat yearly rate of interest, which may be zero or negative. */
public final class Interest {
    private static final int MAX_YEARS = MortalityTable.MAX_AGE + 3;

    private final double rate;
    // Tabulated by recursion, which needs no special case at or near i = 0.
    private final double[] discounts = new double[MAX_YEARS + 1];
    private final double[] annuities = new double[MAX_YEARS + 1];

    public Interest(double rate) {
        if (!(rate > -1 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("Interest must be above -100%: " + rate);
        }
        this.rate = rate;
        discounts[0] = 1;
        for (int years = 1; years <= MAX_YEARS; years++) {
            discounts[years] = discounts[years - 1] / (1 + rate);
            annuities[years] = annuities[years - 1] + discounts[years - 1];
        }
    }

    /** i. */
    public double rate() {
        return rate;
    }

    /** vⁿ. */
    public double discount(int years) {
        return discounts[years];
    }

    /** ä(n) = (1−vⁿ)/d, paid in advance. */
    public double annuityCertain(int years) {
        return annuities[years];
    }
}
