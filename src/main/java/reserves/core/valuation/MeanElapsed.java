package reserves.core.valuation;

/** The sums behind the mean of some policies' elapsed times, at a place in an array of {@link ExactSum}s. */
public final class MeanElapsed {
    public static final int WIDTH = 2 * ExactSum.WIDTH;

    /** A power of two, and so exact, that keeps years times cents within a long. */
    private static final double SCALE = 0x1p-8;

    private MeanElapsed() {}

    /** The sign is 1 to add a row, and -1 to take it out again. */
    public static void add(long[] sums, int index, int sign, double elapsed, long sumInsured) {
        ExactSum.add(sums, index, sign * elapsed);
        ExactSum.add(sums, index + ExactSum.WIDTH, sign * elapsed * (double) sumInsured * SCALE);
    }

    /** Weighted by the sums insured, unless they are all 0. */
    public static double value(long[] sums, int index, long rows, long sumInsured) {
        return sumInsured == 0
                ? ExactSum.value(sums, index) / (double) rows
                : ExactSum.value(sums, index + ExactSum.WIDTH) / SCALE / (double) sumInsured;
    }
}
