package reserves.core.exact;

import java.util.function.IntToDoubleFunction;
import reserves.core.contract.Cover;

/** The one calculation that values every cash flow. */
final class Recursion {
    private Recursion() {}

    /**
     * PV(k) = paid at the start of k + v·[q·(paid at the end of k on death) + (1−q)·PV(k+1)], for k = 0 to n. Nothing is
     * paid from {@code years} on, apart from {@code atEnd} at that time.
     */
    private static double[] presentValues(
            Cover cover,
            int years,
            IntToDoubleFunction q,
            IntToDoubleFunction atStart,
            IntToDoubleFunction onDeath,
            double atEnd) {
        double discount = cover.tariff().interest().discount(1);
        double[] values = new double[cover.term() + 1];
        values[years] = atEnd;
        for (int year = years - 1; year >= 0; year--) {
            double dies = q.applyAsDouble(year);
            values[year] = atStart.applyAsDouble(year)
                    + discount * (dies * onDeath.applyAsDouble(year) + (1 - dies) * values[year + 1]);
        }
        return values;
    }

    static double[] benefits(Cover cover) {
        int perYear = cover.contract().terms().paymentFrequency();
        return presentValues(
                cover,
                cover.term(),
                cover::deathProbability,
                year -> cover.isInPayment(year) ? instalments(cover, perYear, cover.deathProbability(year)) : 0,
                cover::deathBenefit,
                cover.product().atMaturity());
    }

    /** ä(x+k,m−k), for that many premiums a year. */
    static double[] premiumAnnuity(Cover cover, int perYear) {
        return presentValues(
                cover,
                cover.premiumTerm(),
                cover::premiumStopProbability,
                year -> instalments(cover, perYear, cover.premiumStopProbability(year)),
                year -> 0,
                0);
    }

    /** ä(x+k,n−k): 1 a year while the contract lasts. */
    static double[] termAnnuity(Cover cover) {
        return presentValues(cover, cover.term(), cover::deathProbability, year -> 1, year -> 0, 0);
    }

    /** f payments of 1/f within a year are worth 1 − (f−1)/(2f)·(1 − v·p) at its start. */
    private static double instalments(Cover cover, int perYear, double q) {
        return 1
                - (perYear - 1)
                        / (2.0 * perYear)
                        * (1 - cover.tariff().interest().discount(1) * (1 - q));
    }

    /** (1−f)·V(k) + f·V(k+1) at t = k + f. */
    static double interpolate(double[] values, double elapsed) {
        int year = (int) elapsed;
        double fraction = elapsed - year;
        return fraction == 0 ? values[year] : (1 - fraction) * values[year] + fraction * values[year + 1];
    }
}
