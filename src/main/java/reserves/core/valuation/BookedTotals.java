package reserves.core.valuation;

/**
 * The figures with costs of some policies, in cents.
 *
 * @param grossPremiumIncome the yearly premiums of those still paying
 * @param balanceReserve with each policy's negative reserve raised to 0
 */
public record BookedTotals(
        long grossPremiumIncome, long zillmerReserve, long expenseReserve, long balanceReserve, long unearnedPremium) {
    public static final BookedTotals ZERO = new BookedTotals(0, 0, 0, 0, 0);

    BookedTotals plus(BookedTotals other) {
        return new BookedTotals(
                Math.addExact(grossPremiumIncome, other.grossPremiumIncome),
                Math.addExact(zillmerReserve, other.zillmerReserve),
                Math.addExact(expenseReserve, other.expenseReserve),
                Math.addExact(balanceReserve, other.balanceReserve),
                Math.addExact(unearnedPremium, other.unearnedPremium));
    }
}
