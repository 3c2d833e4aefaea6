package reserves.core.valuation;

/** A control total: a number of policies and an amount of theirs, in cents. */
public record Tally(long count, long amount) {
    public static final Tally ZERO = new Tally(0, 0);

    public Tally plus(Tally other) {
        return new Tally(count + other.count, Math.addExact(amount, other.amount));
    }
}
