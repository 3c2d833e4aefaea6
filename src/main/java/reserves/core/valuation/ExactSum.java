package reserves.core.valuation;

/**
 * A sum of doubles as three whole numbers: its units, its multiples of 2⁻³⁰ and those of 2⁻⁶⁰. Unlike floating-point
 * sums these are the same in any order of adding, so parts of a book may be added up anywhere and then together.
 */
public final class ExactSum {
    /** The places that one sum takes in an array. */
    public static final int WIDTH = 3;

    private static final double LIMB = 0x1p30;
    private static final double LARGEST = 0x1p62;

    private ExactSum() {}

    /** Adds to the sum that starts at this index. Adding the negative takes a term out again, exactly. */
    public static void add(long[] sums, int index, double term) {
        if (!(Math.abs(term) < LARGEST)) {
            throw new ArithmeticException("A sum is too large");
        }
        long units = (long) term;
        double rest = (term - (double) units) * LIMB;
        long middle = (long) rest;
        sums[index] = Math.addExact(sums[index], units);
        sums[index + 1] += middle;
        sums[index + 2] += (long) ((rest - (double) middle) * LIMB);
    }

    public static double value(long[] sums, int index) {
        return (double) sums[index] + ((double) sums[index + 1] + (double) sums[index + 2] / LIMB) / LIMB;
    }

    /** Adds each place of the one array to that of the other, which may be longer. */
    public static void addAll(long[] sums, long[] more) {
        for (int index = 0; index < more.length; index++) {
            sums[index] = Math.addExact(sums[index], more[index]);
        }
    }
}
