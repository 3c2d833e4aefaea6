package reserves.core.valuation;

import reserves.core.helpers.FSums;
import reserves.core.helpers.PhiSums;

/**
 * A group's exact totals, and beside them its reserve by the three group methods.
 *
 * @param meanElapsed weighted by the sums insured
 * @param fSums in currency units, like {@code phiSums}
 */
public record GroupValues(
        Totals exact,
        double meanElapsed,
        FSums fSums,
        PhiSums phiSums,
        Estimate fMethod,
        Estimate fixedPhi,
        Estimate phiMethod) {}
