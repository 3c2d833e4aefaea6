package reserves.core.exact;

import reserves.core.contract.Cover;

/** The net premium and the prospective net reserves of a cover, per unit of sum insured. */
public final class ReserveCurve {
    private final double singlePremium;
    private final double netPremium;
    private final double[] reserves;
    private final double[] premiumAnnuity;

    /** P = benefits(0)/ä(x,m) and V(k) = benefits(k) − P·ä(x+k,m−k). */
    public ReserveCurve(Cover cover) {
        reserves = Recursion.benefits(cover);
        singlePremium = reserves[0];
        premiumAnnuity = Recursion.premiumAnnuity(cover, cover.premiumsPerYear());
        if (cover.premiumTerm() == 0) {
            netPremium = 0;
            return;
        }
        netPremium = singlePremium / premiumAnnuity[0];
        // V(0) is 0 by the definition of P; computing it would leave rounding noise in the helper number k.
        reserves[0] = 0;
        for (int year = 1; year < cover.premiumTerm(); year++) {
            reserves[year] -= netPremium * premiumAnnuity[year];
        }
    }

    /** The benefits' present value at the start. */
    public double singlePremium() {
        return singlePremium;
    }

    /** The level yearly premium; 0 for a single premium. */
    public double netPremium() {
        return netPremium;
    }

    /** ä(x+t,m−t), interpolated like the reserve. */
    double premiumAnnuity(double elapsed) {
        return Recursion.interpolate(premiumAnnuity, elapsed);
    }

    /** V(k), before the payments due at k. */
    public double atAnniversary(int year) {
        return reserves[year];
    }

    /** (1−f)·V(k) + f·V(k+1) at t = k + f. */
    public double at(double elapsed) {
        return Recursion.interpolate(reserves, elapsed);
    }
}
