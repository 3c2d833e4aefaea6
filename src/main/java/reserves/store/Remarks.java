package reserves.store;

/**
 * Counts of rows that the summary remarks on.
 *
 * @param closingRate those that rely on a rate that closes their table
 * @param premiumsCompared those with a contract premium
 */
public record Remarks(long closingRate, long premiumsCompared, long premiumsDiffering) {
    public static final Remarks NONE = new Remarks(0, 0, 0);

    public static Remarks of(Outcome.Valued policy) {
        Boolean agrees = policy.premiumAgrees();
        return new Remarks(
                policy.helpers().closingRate() ? 1 : 0, agrees == null ? 0 : 1, agrees == null || agrees ? 0 : 1);
    }

    public Remarks plus(Remarks other) {
        return new Remarks(
                closingRate + other.closingRate,
                premiumsCompared + other.premiumsCompared,
                premiumsDiffering + other.premiumsDiffering);
    }
}
