package reserves.core.valuation;

import org.jspecify.annotations.Nullable;

/**
 * The figures of {@code count} identical policies at the balance date, in cents.
 *
 * @param paying whether a premium is still due
 * @param premium the contract's level yearly net premium, also once it is no longer due
 * @param prepaid what an annuity has already paid for the time after the balance date; the reserves are net of it
 * @param fReserve null where the F-method does not apply
 * @param phiReserve null where the φ-method does not apply
 * @param surrenderValue null unless the sum is paid in any case
 */
public record PolicyValues(
        double elapsed,
        boolean paying,
        int count,
        long sumInsured,
        Parts premium,
        Parts reserve,
        long sumAtRisk,
        long prepaid,
        @Nullable Long fReserve,
        @Nullable Long phiReserve,
        @Nullable Long surrenderValue,
        Booked booked) {

    /** Rounded first and then multiplied, so that a row with a count equals as many rows. */
    public PolicyValues times(int factor) {
        if (factor == 1) {
            return this;
        }
        return new PolicyValues(
                elapsed,
                paying,
                Math.multiplyExact(count, factor),
                Math.multiplyExact(sumInsured, factor),
                premium.times(factor),
                reserve.times(factor),
                Math.multiplyExact(sumAtRisk, factor),
                Math.multiplyExact(prepaid, factor),
                fReserve == null ? null : Math.multiplyExact(fReserve, factor),
                phiReserve == null ? null : Math.multiplyExact(phiReserve, factor),
                surrenderValue == null ? null : Math.multiplyExact(surrenderValue, factor),
                booked.times(factor));
    }
}
