package reserves.core.runoff;

import reserves.core.helpers.PhiSums;
import reserves.core.valuation.Cents;
import reserves.core.valuation.Tally;

/**
 * The φ-method's sums over those of a group's policies that are in force, from one number of years after the balance
 * date through another. They change only when a policy starts, matures or enters a new zone.
 *
 * @param meanElapsed at the balance date, weighted by the sums insured
 * @param prepaid by the annuities within the method, in cents
 * @param carried the policies outside the method, with their exact reserve
 */
public record HelperSums(
        int fromYear,
        int toYear,
        long policies,
        long sumInsured,
        double meanElapsed,
        PhiSums sums,
        long prepaid,
        Tally carried) {
    /** ΣSk + t·ΣSg + t/(1−φt)·ΣSh (Jecklin and Strickler 1954, equation 11), with the carried reserve, in cents. */
    public long reserve(double phi, int yearsAhead) {
        // Past the pole no policy is within the method, and the sums are 0.
        return Cents.round(100 * sums.reserve(phi, meanElapsed + yearsAhead).orElse(0)) - prepaid + carried.amount();
    }

    HelperSums through(int year) {
        return new HelperSums(fromYear, year, policies, sumInsured, meanElapsed, sums, prepaid, carried);
    }
}
