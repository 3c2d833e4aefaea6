package reserves.core.valuation;

/** A control total: a number of policies and an amount of theirs, in cents. */
public record Tally(long count, long amount) {
    public static final Tally ZERO = new Tally(0, 0);

    /** With one more policy. */
    public Tally plus(long moreAmount) {
        return new Tally(count + 1, Math.addExact(amount, moreAmount));
    }

    public Tally plus(Tally other) {
        return new Tally(count + other.count, Math.addExact(amount, other.amount));
    }
}
