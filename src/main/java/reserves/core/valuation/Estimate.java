package reserves.core.valuation;

/**
 * A group method's reserve, in cents.
 *
 * @param carried the policies outside the method, with their exact reserve, which {@code reserve} includes
 */
public record Estimate(long reserve, Tally carried) {
    public static final Estimate ZERO = new Estimate(0, Tally.ZERO);

    public Estimate plus(Estimate other) {
        return new Estimate(Math.addExact(reserve, other.reserve), carried.plus(other.carried));
    }
}
