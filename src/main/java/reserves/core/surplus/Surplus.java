package reserves.core.surplus;

import org.jspecify.annotations.Nullable;

/**
 * The present value of a surplus by its sources, in cents.
 *
 * @param expenses the difference to the whole, so that the sources add up to the cent
 * @param bonusDivisor the present value of a yearly bonus of the whole sum insured
 * @param dividendDivisor the same for a dividend
 */
public record Surplus(
        long interest, long mortality, long expenses, long lapses, long bonusDivisor, long dividendDivisor) {
    /** G. */
    public long total() {
        return interest + mortality + expenses + lapses;
    }

    /** As a share of the sum insured; null where no bonus is left to be given. */
    public @Nullable Double bonusRate() {
        return rate(bonusDivisor);
    }

    /** Likewise. */
    public @Nullable Double dividendRate() {
        return rate(dividendDivisor);
    }

    private @Nullable Double rate(long divisor) {
        return divisor == 0 ? null : (double) total() / (double) divisor;
    }

    /** For a row of that many policies. */
    public Surplus times(int count) {
        return count == 1
                ? this
                : new Surplus(
                        Math.multiplyExact(interest, count),
                        Math.multiplyExact(mortality, count),
                        Math.multiplyExact(expenses, count),
                        Math.multiplyExact(lapses, count),
                        Math.multiplyExact(bonusDivisor, count),
                        Math.multiplyExact(dividendDivisor, count));
    }
}
