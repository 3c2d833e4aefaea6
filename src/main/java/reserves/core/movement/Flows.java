package reserves.core.movement;

import reserves.core.contract.Cover;
import reserves.core.contract.Interest;
import reserves.core.contract.Product;
import reserves.core.contract.Timing;
import reserves.core.exact.ReserveCurve;
import reserves.core.valuation.UnitValues;

/**
 * What moves a net reserve between two times, per unit of sum insured. A policy year's flows accrue evenly, as the
 * reserve does, and none is taken as the difference of the others:
 *
 * <pre>V(k+1) = V(k) + premiums + interest − risk premiums − benefits</pre>
 *
 * @param riskPremiums v·q·(death benefit − V(k+1)) a year (Wenk 1953, section V 3 a)
 * @param sumAtRisk death benefit − V(k+1), times the years; under disability cover, with the claim's reserve as the benefit
 */
record Flows(double premiums, double interest, double riskPremiums, double benefits, double sumAtRisk) {
    static Flows between(UnitValues unit, Timing from, Timing to) {
        // An annuity's reserve is net of what it has paid in advance.
        Flows flows = new Flows(0, 0, 0, unit.prepaid(to) - unit.prepaid(from), 0);
        Cover cover = unit.cover();
        boolean secondRisk = cover.mayBecomeDisabled() || cover.product().lives() == Product.Lives.WITH_PROVIDER;
        ReserveCurve inClaim = secondRisk ? new ReserveCurve(cover.withClaim(true)) : unit.curve();
        for (int year = (int) from.elapsed(); year < to.elapsed(); year++) {
            flows = flows.plus(
                    inYear(unit, inClaim, year), Math.min(to.elapsed(), year + 1) - Math.max(from.elapsed(), year));
        }
        return flows;
    }

    private static Flows inYear(UnitValues unit, ReserveCurve inClaim, int year) {
        Cover cover = unit.cover();
        ReserveCurve curve = unit.curve();
        Interest interest = cover.tariff().interest();
        double premium = year < cover.premiumTerm() ? curve.netPremium() : 0;
        double payment = cover.isInPayment(year) ? 1 : 0;
        double q = cover.deathProbability(year);
        double premiumsStop = cover.premiumStopProbability(year);
        double atRisk = cover.isInsuredDead() ? 0 : cover.deathBenefit(year) - curve.atAnniversary(year + 1);
        // A provider's death or a disablement puts the contract in claim. Any event stops the year's later instalments.
        double claimAtRisk = inClaim.atAnniversary(year + 1) - curve.atAnniversary(year + 1);
        double riskPremium = interest.discount(1)
                * (q * (atRisk - cover.paymentDelay() * payment)
                        + premiumsStop * cover.premiumDelay() * premium
                        + (premiumsStop - q) * claimAtRisk);
        double invested = curve.atAnniversary(year)
                + (1 - cover.premiumDelay()) * premium
                - (1 - cover.paymentDelay()) * payment
                - riskPremium;
        return new Flows(
                premium,
                interest.rate() * invested,
                riskPremium,
                payment,
                cover.mayBecomeDisabled() ? claimAtRisk : atRisk);
    }

    private Flows plus(Flows year, double share) {
        return new Flows(
                premiums + share * year.premiums,
                interest + share * year.interest,
                riskPremiums + share * year.riskPremiums,
                benefits + share * year.benefits,
                sumAtRisk + share * year.sumAtRisk);
    }
}
