package reserves.core.exact;

import reserves.core.contract.Cover;

/** The net premium and the prospective net reserves of a cover, per unit of sum insured. */
public final class ReserveCurve {
    private final double singlePremium;
    private final double netPremium;
    private final double[] reserves;

    /**
     * PV(k) = paid at the start of k + v·[q·(paid at the end of k on death) + (1−q)·PV(k+1)], for the benefits and for
     * the premium annuity ä(x+k,m−k). Then P = benefits(0)/ä(x,m) and V(k) = benefits(k) − P·ä(x+k,m−k).
     */
    public ReserveCurve(Cover cover) {
        int term = cover.term();
        double discount = cover.tariff().interest().discount(1);
        double[] benefits = new double[term + 1];
        double[] premiumAnnuity = new double[term + 1];
        benefits[term] = cover.product().atMaturity();
        for (int year = term - 1; year >= 0; year--) {
            double q = cover.deathProbability(year);
            benefits[year] = discount * (q * cover.deathBenefit(year) + (1 - q) * benefits[year + 1]);
            premiumAnnuity[year] = year < cover.premiumTerm() ? 1 + discount * (1 - q) * premiumAnnuity[year + 1] : 0;
        }
        boolean paidUp = cover.premiumTerm() == 0;
        singlePremium = benefits[0];
        netPremium = paidUp ? 0 : singlePremium / premiumAnnuity[0];
        reserves = new double[term + 1];
        // V(0) is 0 by the definition of P; computing it would leave rounding noise in the helper number k.
        reserves[0] = paidUp ? singlePremium : 0;
        for (int year = 1; year <= term; year++) {
            reserves[year] = benefits[year] - netPremium * premiumAnnuity[year];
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

    /** V(k), before the payments due at k. */
    public double atAnniversary(int year) {
        return reserves[year];
    }

    /** (1−f)·V(k) + f·V(k+1) at t = k + f. */
    public double at(double elapsed) {
        int year = (int) elapsed;
        double fraction = elapsed - year;
        return fraction == 0 ? reserves[year] : (1 - fraction) * reserves[year] + fraction * reserves[year + 1];
    }
}
