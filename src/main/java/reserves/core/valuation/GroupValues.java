package reserves.core.valuation;

import reserves.core.helpers.FSums;
import reserves.core.helpers.PhiSums;

/**
 * A group's exact totals, and beside them its reserve by the three group methods.
 *
 * @param meanElapsed weighted by the sums insured
 * @param fSums in currency units, like {@code phiSums}
 * @param phiPrepaid what the annuities within the φ-method have prepaid, in cents, which the formula does not know
 */
public record GroupValues(
        Totals exact,
        double meanElapsed,
        FSums fSums,
        PhiSums phiSums,
        long phiPrepaid,
        Estimate fMethod,
        Estimate fixedPhi,
        Estimate phiMethod) {}
