package reserves.core.contract;

/**
 * Where a policy stands at the balance date, in years.
 *
 * @param elapsed t
 * @param toNextPremium u for the premiums: the time to the next due date, which is 0 on a due date
 * @param toNextPayment the same for an annuity's payments
 */
public record Timing(double elapsed, double toNextPremium, double toNextPayment) {
    private static final int DAYS_IN_YEAR = 360;

    public static Timing afterMonths(int months, Terms terms) {
        return afterDays(months * DAYS_IN_YEAR / 12, terms);
    }

    /** In whole days of a year of 360, so that a due date is hit exactly. */
    static Timing afterDays(int days, Terms terms) {
        return new Timing(
                (double) days / DAYS_IN_YEAR,
                toNext(days, terms.premiumFrequency()),
                toNext(days, terms.paymentFrequency()));
    }

    private static double toNext(int days, int perYear) {
        return (double) Math.floorMod(-days, DAYS_IN_YEAR / perYear) / DAYS_IN_YEAR;
    }
}
