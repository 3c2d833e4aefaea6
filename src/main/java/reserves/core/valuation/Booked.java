package reserves.core.valuation;

/** A policy's figures with costs, in cents. The premiums are the contract's, also once they are no longer due. */
public record Booked(
        long grossPremium, long zillmerPremium, long zillmerReserve, long expenseReserve, long unearnedPremium) {
    /** max(0, Vz + Vγ): what stands in the balance sheet. */
    public long balanceReserve() {
        return Math.max(0, zillmerReserve + expenseReserve);
    }

    Booked times(int count) {
        return new Booked(
                Math.multiplyExact(grossPremium, count),
                Math.multiplyExact(zillmerPremium, count),
                Math.multiplyExact(zillmerReserve, count),
                Math.multiplyExact(expenseReserve, count),
                Math.multiplyExact(unearnedPremium, count));
    }
}
