package reserves.core.helpers;

import reserves.core.exact.ReserveCurve;

/**
 * The φ-method's curve k + t·g + t/(1−φt)·h between two anniversaries (Jecklin and Strickler 1954, equation 12).
 */
public record PhiZone(int from, int to, double phi, double k, double g, double h) {
    /** The form has a pole at φt = 1 and is of no use close to it. */
    private static final double MAX_PHI_TIMES_DURATION = 0.8;
    /** At φ = 0 the hyperbola is a second straight line, and g and h grow without bound. */
    private static final double MIN_PHI = 0.0001;

    /**
     * The curve through V at {@code from}, the midpoint and {@code to}; a straight line over one year. By divided
     * differences, which for the zone [0, n] give the paper's equations 7 and 8.
     */
    public static PhiZone fit(ReserveCurve curve, double phi, int from, int to) {
        double start = curve.atAnniversary(from);
        double slope = (curve.atAnniversary(to) - start) / (to - from);
        double ends = (1 - phi * from) * (1 - phi * to);
        int support = midpoint(from, to);
        double h = 0;
        if (support < to) {
            double firstSlope = (curve.atAnniversary(support) - start) / (support - from);
            h = (slope - firstSlope) / (to - support) * ends * (1 - phi * support) / phi;
        }
        double g = slope - h / ends;
        return new PhiZone(from, to, phi, start - from * g - stretched(phi, from) * h, g, h);
    }

    /** Whether a zone that ends at {@code to} is within the method. */
    static boolean isDefined(double phi, int to) {
        return Math.abs(phi) >= MIN_PHI && isClearOfPole(phi, to);
    }

    static boolean isClearOfPole(double phi, double elapsed) {
        // The margin keeps 0.016 × 50 on the near side, however φ was rounded.
        return phi * elapsed <= MAX_PHI_TIMES_DURATION + 1e-12;
    }

    static int midpoint(int from, int to) {
        return (from + to + 1) / 2;
    }

    /** t/(1−φt). */
    static double stretched(double phi, double elapsed) {
        return elapsed / (1 - phi * elapsed);
    }

    public double reserve(double elapsed) {
        return k + elapsed * g + stretched(phi, elapsed) * h;
    }
}
