package reserves.core.exact;

import reserves.core.contract.Cover;
import reserves.core.contract.DeathBenefit;
import reserves.core.contract.RatePath;

/**
 * The one calculation that values every cash flow, by anniversary:
 *
 * <pre>PV(k) = paid at the start of k + v·[q·(paid at the end of k on death) + (1−q)·PV(k+1)]</pre>
 */
final class Recursion {
    final double[] benefits;
    /** ä(x+k,m−k), for the cover's premiums a year. */
    final double[] premiumAnnuity;
    /** ä(x+k,n−k): 1 a year while the contract lasts. */
    final double[] termAnnuity;
    /** ä°(x+k,m−k), with yearly payments, at the first anniversary that was valued. */
    double yearlyPremiumAnnuity;

    Recursion(int longestTerm) {
        benefits = new double[longestTerm + 1];
        premiumAnnuity = new double[longestTerm + 1];
        termAnnuity = new double[longestTerm + 1];
    }

    /** Fills the anniversaries from {@code firstYear}, in which the rates start, through n. */
    void run(Cover cover, RatePath rates, int firstYear) {
        DeathBenefit onDeath = cover.product().onDeath();
        double paymentDelay = cover.paymentDelay();
        double premiumDelay = cover.premiumDelay();
        double claim = onDeath.capitalised(cover.tariff().interest(), 0);
        double benefit = cover.product().atMaturity();
        double premiums = 0;
        double yearlyPremiums = 0;
        double lasting = 0;
        double disabled = 0;
        double lastingDisabled = 0;
        for (int year = cover.term(); ; ) {
            benefits[year] = benefit;
            premiumAnnuity[year] = premiums;
            termAnnuity[year] = lasting;
            if (--year < firstYear) {
                break;
            }
            double v = rates.discountIn(year - firstYear);
            double q = cover.deathProbability(year);
            double endowment = v * (1 - q);
            if (cover.mayBecomeDisabled()) {
                // The year's survivors are in either state at its end.
                double j = cover.incidence(year);
                benefit += j * (disabled - benefit);
                lasting += j * (lastingDisabled - lasting);
                double disabledEndowment = v * (1 - cover.disabledDeathProbability(year));
                disabled = instalments(paymentDelay, disabledEndowment) + disabledEndowment * disabled;
                lastingDisabled = 1 + disabledEndowment * lastingDisabled;
            }
            double paid = cover.isInPayment(year) ? instalments(paymentDelay, endowment) : 0;
            benefit = paid + v * q * claim + endowment * benefit;
            lasting = 1 + endowment * lasting;
            claim = onDeath.aYearEarlier(claim, v);
            if (year < cover.premiumTerm()) {
                double payerEndowment = v * (1 - cover.premiumStopProbability(year));
                premiums = instalments(premiumDelay, payerEndowment) + payerEndowment * premiums;
                yearlyPremiums = 1 + payerEndowment * yearlyPremiums;
            }
        }
        yearlyPremiumAnnuity = yearlyPremiums;
    }

    /** f payments of 1/f within a year are worth 1 − (f−1)/(2f)·(1 − v·p) at its start. */
    private static double instalments(double delay, double endowment) {
        return 1 - delay * (1 - endowment);
    }

    /** V(k) = benefits(k) − P·ä(x+k,m−k). */
    double reserve(int year, double premium) {
        // In this form V(0) is exactly 0 for the P that this recursion gives; noise would show in the helper number k.
        return year == 0 && premiumAnnuity[0] > 0
                ? (benefits[0] / premiumAnnuity[0] - premium) * premiumAnnuity[0]
                : benefits[year] - premium * premiumAnnuity[year];
    }

    /** (1−f)·V(k) + f·V(k+1) at t = k + f. */
    double reserveAt(double elapsed, double premium) {
        int year = (int) elapsed;
        double fraction = elapsed - year;
        return fraction == 0
                ? reserve(year, premium)
                : (1 - fraction) * reserve(year, premium) + fraction * reserve(year + 1, premium);
    }

    static double interpolate(double[] values, double elapsed) {
        int year = (int) elapsed;
        double fraction = elapsed - year;
        return fraction == 0 ? values[year] : (1 - fraction) * values[year] + fraction * values[year + 1];
    }
}
