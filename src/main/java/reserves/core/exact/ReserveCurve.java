package reserves.core.exact;

import reserves.core.contract.Cover;

/** The net premium and the prospective net reserves of a cover, per unit of sum insured. */
public final class ReserveCurve {
    private final Recursion values;
    private final double netPremium;

    /** P = benefits(0)/ä(x,m) and V(k) = benefits(k) − P·ä(x+k,m−k). */
    public ReserveCurve(Cover cover) {
        values = new Recursion(cover.term());
        values.run(cover, cover.tariff().interest().path(), 0);
        netPremium = cover.premiumTerm() == 0 ? 0 : values.benefits[0] / values.premiumAnnuity[0];
    }

    Recursion values() {
        return values;
    }

    /** The benefits' present value at the start. */
    public double singlePremium() {
        return values.benefits[0];
    }

    /** The level yearly premium; 0 for a single premium. */
    public double netPremium() {
        return netPremium;
    }

    /** ä(x+t,m−t), interpolated like the reserve. */
    public double premiumAnnuity(double elapsed) {
        return Recursion.interpolate(values.premiumAnnuity, elapsed);
    }

    /** V(k), before the payments due at k. */
    public double atAnniversary(int year) {
        return values.reserve(year, netPremium);
    }

    /** (1−f)·V(k) + f·V(k+1) at t = k + f. */
    public double at(double elapsed) {
        return values.reserveAt(elapsed, netPremium);
    }
}
