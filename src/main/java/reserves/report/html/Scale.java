package reserves.report.html;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import reserves.report.Text;

/**
 * An axis with ticks at round numbers.
 *
 * @param divisor what its labels leave out, as 1,000 where they are in thousands
 */
record Scale(double low, double high, double step, double divisor) {
    private static final int MOST_STEPS = 6;
    private static final double ROUNDING = 1e-9;

    /** For amounts, which are drawn from 0 and may be labelled in thousands or millions. */
    static Scale fromZero(DoubleStream values) {
        Scale scale = covering(DoubleStream.concat(values, DoubleStream.of(0)), 0);
        double largest = Math.max(-scale.low, scale.high);
        double divisor = largest >= 1e9 ? 1e9 : largest >= 1e6 ? 1e6 : largest >= 1e4 ? 1e3 : 1;
        return new Scale(scale.low, scale.high, scale.step, divisor);
    }

    static Scale covering(DoubleStream values, double smallestStep) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getMax() > least ? range.getMax() : least + 1;
        double step = Math.max(smallestStep, roundStep((most - least) / MOST_STEPS));
        return new Scale(-end(-least, step), end(most, step), step, 1);
    }

    /** The next round number, unless the value is so little past one that a whole step would be wasted. */
    private static double end(double value, double step) {
        return Math.max(value, Math.ceil(value / step - 0.2) * step);
    }

    /** The least of 1, 2 or 5 times a power of ten that is at least so large. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    List<Double> ticks() {
        return LongStream.rangeClosed(
                        (long) Math.ceil(low / step - ROUNDING), (long) Math.floor(high / step + ROUNDING))
                .mapToObj(index -> index * step)
                .toList();
    }

    /** Where a value lies on an axis that is drawn between these two coordinates. */
    double place(double value, double from, double to) {
        return from + (value - low) / (high - low) * (to - from);
    }

    String label(double tick) {
        return Text.number(tick / divisor, Math.max(0, (int) Math.ceil(-Math.log10(step / divisor) - ROUNDING)));
    }

    /** As in "EUR, millions". */
    String title(String unit) {
        return unit
                + (divisor == 1e9 ? ", billions" : divisor == 1e6 ? ", millions" : divisor == 1e3 ? ", thousands" : "");
    }
}
