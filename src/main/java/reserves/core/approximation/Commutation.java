package reserves.core.approximation;

import reserves.core.contract.Cover;

/** The discounted numbers of survivors D of a cover, and their running sum, which is linear between anniversaries. */
final class Commutation {
    private final double[] discountedSurvivors;
    private final double[] sums;

    Commutation(Cover cover) {
        int term = cover.term();
        discountedSurvivors = new double[term + 1];
        sums = new double[term + 2];
        discountedSurvivors[0] = 1;
        for (int year = 0; year <= term; year++) {
            sums[year + 1] = sums[year] + discountedSurvivors[year];
            if (year < term) {
                discountedSurvivors[year + 1] = discountedSurvivors[year]
                        * cover.tariff().interest().discount(1)
                        * (1 - cover.deathProbability(year));
            }
        }
    }

    /** Whether anyone is left at each anniversary through this one. */
    boolean hasSurvivors(int year) {
        return discountedSurvivors[year] > 0;
    }

    /** N(x) − N(x+years), for up to n + 1 years. */
    double sum(double years) {
        int whole = Math.max(0, Math.min((int) years, discountedSurvivors.length - 1));
        return sums[whole] + (years - whole) * discountedSurvivors[whole];
    }

    /** The inverse of {@link #sum}. */
    double yearsWithSum(double sum) {
        int whole = 0;
        while (whole + 1 < discountedSurvivors.length && sums[whole + 1] <= sum && hasSurvivors(whole + 1)) {
            whole++;
        }
        return whole + (sum - sums[whole]) / discountedSurvivors[whole];
    }

    /** ä(x+from, to−from). */
    double lifeAnnuity(int from, double to) {
        return (sum(to) - sums[from]) / discountedSurvivors[from];
    }
}
