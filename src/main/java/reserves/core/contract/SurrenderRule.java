package reserves.core.contract;

/**
 * The cash value max(factor·V − deduction, floor·V), once t ≥ min(waitShare·n, waitYears) (Stauber 1972). V is the net
 * reserve, and the deduction is a share of the sum insured.
 */
public record SurrenderRule(double factor, double deduction, double floor, double waitShare, double waitYears) {
    public static final SurrenderRule USUAL = new SurrenderRule(1.04, 0.04, 2.0 / 3, 0.1, 3);

    /** Keeps a tenth of the term from falling just after the anniversary that it is. */
    private static final double NOISE = 1e-9;

    /** Whether it is too early for a cash value. */
    public boolean isWaiting(double elapsed, int term) {
        return elapsed + NOISE < Math.min(waitShare * term, waitYears);
    }

    /** Per unit of sum insured. */
    public double cashValue(double netReserve, double elapsed, int term) {
        return isWaiting(elapsed, term)
                ? 0
                : Math.max(0, Math.max(factor * netReserve - deduction, floor * netReserve));
    }
}
