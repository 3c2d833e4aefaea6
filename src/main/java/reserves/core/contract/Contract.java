package reserves.core.contract;

import org.jspecify.annotations.Nullable;

/**
 * All that decides a policy's figures per unit of sum insured, given its tariff.
 *
 * @param secondLife the other of two joint lives, or a child's provider
 * @param startYear read by generational tables only
 */
public record Contract(
        Terms terms,
        Life life,
        @Nullable Life secondLife,
        @Nullable Integer startYear) {
    /** On one life, for a tariff that depends on neither the sex nor the calendar year. */
    public static Contract of(Terms terms, int entryAge) {
        return new Contract(terms, new Life(null, entryAge), null, null);
    }
}
