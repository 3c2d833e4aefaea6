package reserves.core.valuation;

import org.jspecify.annotations.Nullable;

/**
 * One policy's figures at the balance date, in cents.
 *
 * @param paying whether a premium is still due
 * @param premium the contract's level yearly premium, also once it is no longer due
 * @param fReserve null where the F-method does not apply
 * @param phiReserve null where the φ-method does not apply
 */
public record PolicyValues(
        double elapsed,
        boolean paying,
        long sumInsured,
        Parts premium,
        Parts reserve,
        long sumAtRisk,
        @Nullable Long fReserve,
        @Nullable Long phiReserve) {}
