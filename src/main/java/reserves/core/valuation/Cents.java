package reserves.core.valuation;

import java.math.BigDecimal;

/** Money is a whole number of cents, so that every total is the exact sum of its rows. */
public final class Cents {
    /** Below 2⁵³, where a double still tells one cent from the next. */
    private static final double LARGEST = 9e15;

    private Cents() {}

    /**
     * Rounds half away from zero.
     *
     * @throws ArithmeticException for an amount that is not a number or too large to be right to the cent
     */
    public static long round(double cents) {
        if (!(Math.abs(cents) <= LARGEST)) {
            throw new ArithmeticException("An amount is too large to be right to the cent");
        }
        return cents < 0 ? -Math.round(-cents) : Math.round(cents);
    }

    public static BigDecimal toDecimal(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }
}
