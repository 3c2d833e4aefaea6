package reserves.core.runoff;

import java.util.ArrayList;
import java.util.List;
import reserves.core.contract.Timing;
import reserves.core.helpers.PhiSums;
import reserves.core.helpers.PhiZone;
import reserves.core.valuation.Cents;
import reserves.core.valuation.Tally;
import reserves.core.valuation.UnitValues;

/** Adds up the helper numbers of a group's policies for each later year. Not for several threads. */
public final class GroupOutlook {
    private final List<Year> years = new ArrayList<>();

    /** Adds a row of {@code count} policies, each of that sum insured. They need not have started yet. */
    public void add(UnitValues unit, Timing timing, long sumInsured, int count) {
        int term = unit.cover().term();
        long rowSum = Math.multiplyExact(sumInsured, count);
        PhiZone zone = null;
        for (int ahead = 0; timing.elapsed() + ahead <= term; ahead++) {
            if (ahead == years.size()) {
                years.add(new Year());
            }
            double elapsed = timing.elapsed() + ahead;
            if (elapsed <= 0) {
                continue;
            }
            if (zone == null || elapsed >= zone.to()) {
                zone = unit.zones().at(elapsed).orElse(null);
            }
            Year year = years.get(ahead);
            year.count(count, rowSum, timing.elapsed());
            double prepaid = unit.cover().isInPayment((int) elapsed) ? timing.toNextPayment() : 0;
            if (zone == null) {
                long reserve = Cents.round((double) sumInsured * (unit.curve().at(elapsed) - prepaid));
                year.carried = year.carried.plus(new Tally(count, Math.multiplyExact(reserve, count)));
            } else {
                year.add(rowSum / 100.0, zone, prepaid == 0 ? 0 : Cents.round((double) sumInsured * prepaid) * count);
            }
        }
    }

    /** In the order of the years. Those in which nothing changes share their sums. */
    public List<HelperSums> sums() {
        List<HelperSums> spans = new ArrayList<>();
        for (int ahead = 0; ahead < years.size(); ahead++) {
            Year year = years.get(ahead);
            if (year.rows == 0) {
                continue;
            }
            HelperSums last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (last != null && last.toYear() == ahead - 1 && last.equals(year.sums(last.fromYear(), last.toYear()))) {
                spans.set(spans.size() - 1, last.through(ahead));
            } else {
                spans.add(year.sums(ahead, ahead));
            }
        }
        return spans;
    }

    /** Mutable, since every policy adds to dozens of these. */
    private static final class Year {
        private long rows;
        private long policies;
        private long sumInsured;
        private double elapsedSum;
        private double weightedElapsedSum;
        private double k;
        private double g;
        private double h;
        private long prepaid;
        private Tally carried = Tally.ZERO;

        void count(int count, long rowSum, double elapsed) {
            rows++;
            policies += count;
            sumInsured = Math.addExact(sumInsured, rowSum);
            elapsedSum += elapsed;
            weightedElapsedSum += elapsed * (double) rowSum;
        }

        void add(double amount, PhiZone zone, long prepaidCents) {
            k += amount * zone.k();
            g += amount * zone.g();
            h += amount * zone.h();
            prepaid += prepaidCents;
        }

        HelperSums sums(int from, int to) {
            double mean = sumInsured == 0 ? elapsedSum / (double) rows : weightedElapsedSum / (double) sumInsured;
            return new HelperSums(from, to, policies, sumInsured, mean, new PhiSums(k, g, h), prepaid, carried);
        }
    }
}
