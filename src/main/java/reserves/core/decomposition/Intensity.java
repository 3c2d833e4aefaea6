package reserves.core.decomposition;

import java.util.List;
import reserves.core.mortality.Makeham;

/**
 * A rate of occurrence t years after the start: that policy year's level, plus b·c^t.
 *
 * @param levels by policy year; the last goes on
 */
public record Intensity(List<Double> levels, double b, double c) {
    public Intensity {
        levels = List.copyOf(levels);
    }

    public static Intensity constant(double level) {
        return new Intensity(List.of(level), 0, 1);
    }

    public static Intensity of(Makeham law, int entryAge) {
        return new Intensity(List.of(law.a()), law.b() * StrictMath.pow(law.c(), entryAge), law.c());
    }

    public Intensity times(double factor) {
        return new Intensity(levels.stream().map(level -> factor * level).toList(), factor * b, c);
    }

    /** At a time within that policy year. */
    public double at(int year, double time) {
        return level(year) + b * StrictMath.pow(c, time);
    }

    /** Between two times within that policy year. */
    double integral(int year, double from, double to) {
        double growth = StrictMath.log(c);
        return level(year) * (to - from)
                + b
                        * StrictMath.pow(c, from)
                        * (growth == 0 ? to - from : StrictMath.expm1(growth * (to - from)) / growth);
    }

    private double level(int year) {
        return levels.get(Math.min(year, levels.size() - 1));
    }
}
