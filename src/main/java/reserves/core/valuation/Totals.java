package reserves.core.valuation;

/**
 * The exact figures of some policies, in cents.
 *
 * @param premiumIncome the yearly premiums of those still paying
 */
public record Totals(long policies, long sumInsured, Parts premiumIncome, Parts reserve, long sumAtRisk) {
    public static final Totals ZERO = new Totals(0, 0, Parts.ZERO, Parts.ZERO, 0);

    public static Totals of(PolicyValues policy) {
        Parts income = policy.paying() ? policy.premium() : Parts.ZERO;
        return new Totals(1, policy.sumInsured(), income, policy.reserve(), policy.sumAtRisk());
    }

    public Totals plus(Totals other) {
        return new Totals(
                policies + other.policies,
                Math.addExact(sumInsured, other.sumInsured),
                premiumIncome.plus(other.premiumIncome),
                reserve.plus(other.reserve),
                Math.addExact(sumAtRisk, other.sumAtRisk));
    }
}
