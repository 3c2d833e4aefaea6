package reserves.core.mortality;

import java.util.Arrays;
import java.util.List;

/** The rates of one kind by age and step, for fast look-up. A missing one is NaN. */
final class RateGrid {
    private final int firstStep;
    private final double[][] rows = new double[MortalityTable.MAX_AGE + 1][0];
    private final int firstAge;
    private final int lastAge;

    RateGrid(List<Rate> all, Rate.Kind kind) {
        List<Rate> rates = all.stream().filter(rate -> rate.kind() == kind).toList();
        firstStep = kind == Rate.Kind.SELECT
                ? 0
                : rates.stream().mapToInt(Rate::step).min().orElse(0);
        firstAge = rates.stream().mapToInt(Rate::age).min().orElse(Integer.MAX_VALUE);
        lastAge = rates.stream().mapToInt(Rate::age).max().orElse(-1);
        for (Rate rate : rates) {
            int index = rate.step() - firstStep;
            int length = rows[rate.age()].length;
            if (index >= length) {
                rows[rate.age()] = Arrays.copyOf(rows[rate.age()], index + 1);
                Arrays.fill(rows[rate.age()], length, index + 1, Double.NaN);
            }
            if (!Double.isNaN(rows[rate.age()][index])) {
                throw new IllegalArgumentException("There are two " + kind.code() + " rates at age " + rate.age());
            }
            rows[rate.age()][index] = rate.value();
        }
    }

    boolean isEmpty() {
        return lastAge < 0;
    }

    int firstAge() {
        return firstAge;
    }

    int lastAge() {
        return lastAge;
    }

    int firstStep() {
        return firstStep;
    }

    /** The steps through the last one that this age has. */
    int steps(int age) {
        return age > lastAge ? 0 : rows[age].length;
    }

    double at(int age, int step) {
        int index = step - firstStep;
        return index < 0 || index >= steps(age) ? Double.NaN : rows[age][index];
    }
}
