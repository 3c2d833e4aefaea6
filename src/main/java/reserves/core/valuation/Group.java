package reserves.core.valuation;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import reserves.core.helpers.FHelpers;
import reserves.core.helpers.FSums;
import reserves.core.helpers.PhiSums;
import reserves.core.helpers.PhiZone;

/**
 * Adds up the policies of one tariff and one number of completed years. The helper sums are floating-point, so only
 * the same order of adding gives the same last digit.
 */
public final class Group {
    private final double phi;
    private Totals exact = Totals.ZERO;
    private double elapsedSum;
    private double weightedElapsedSum;
    private FSums fSums = FSums.EMPTY;
    private PhiSums phiSums = PhiSums.EMPTY;
    private long phiPrepaid;
    private Tally outsideF = Tally.ZERO;
    private Tally outsidePhi = Tally.ZERO;

    public Group(double phi) {
        this.phi = phi;
    }

    /** Adds a policy with its helper numbers, each null where the method does not apply. */
    public void add(PolicyValues policy, @Nullable FHelpers fHelpers, @Nullable PhiZone zone) {
        exact = exact.plus(Totals.of(policy));
        elapsedSum += policy.elapsed();
        weightedElapsedSum += policy.elapsed() * (double) policy.sumInsured();
        double sumInsured = policy.sumInsured() / 100.0;
        Tally carried = new Tally(policy.count(), policy.reserve().total());
        if (fHelpers == null) {
            outsideF = outsideF.plus(carried);
        } else {
            fSums = fSums.plus(sumInsured, fHelpers);
        }
        if (zone == null) {
            outsidePhi = outsidePhi.plus(carried);
        } else {
            phiSums = phiSums.plus(sumInsured, zone);
            phiPrepaid += policy.prepaid();
        }
    }

    public GroupValues values() {
        double elapsed = exact.sumInsured() == 0
                ? elapsedSum / (double) exact.rows()
                : weightedElapsedSum / (double) exact.sumInsured();
        return new GroupValues(
                exact,
                elapsed,
                fSums,
                phiSums,
                phiPrepaid,
                estimate(fSums.reserve(elapsed), 0, outsideF),
                estimate(fSums.fixedPhiReserve(phi, elapsed), 0, outsideF),
                estimate(phiSums.reserve(phi, elapsed), phiPrepaid, outsidePhi));
    }

    /** Where the formula itself is undefined, the whole group is carried at its exact reserve. */
    private Estimate estimate(OptionalDouble formula, long prepaid, Tally outside) {
        if (formula.isEmpty()) {
            return new Estimate(
                    exact.reserve().total(),
                    new Tally(exact.policies(), exact.reserve().total()));
        }
        return new Estimate(Cents.round(100 * formula.getAsDouble()) - prepaid + outside.amount(), outside);
    }
}
