package reserves.core.contract;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** When a policy started: on a date, or some months before the balance date. */
public sealed interface Start {
    LocalDate date(LocalDate balanceDate);

    Timing timing(LocalDate balanceDate, DayCount dayCount, Terms terms);

    /** The same start, as it would be given at another balance date; in months, to the nearest. */
    Start movedOn(LocalDate balanceDate, LocalDate other);

    record On(LocalDate day) implements Start {
        @Override
        public LocalDate date(LocalDate balanceDate) {
            return day;
        }

        @Override
        public Timing timing(LocalDate balanceDate, DayCount dayCount, Terms terms) {
            return dayCount.timing(day, balanceDate, terms);
        }

        @Override
        public Start movedOn(LocalDate balanceDate, LocalDate other) {
            return this;
        }
    }

    record MonthsAgo(int months) implements Start {
        @Override
        public LocalDate date(LocalDate balanceDate) {
            return balanceDate.plusDays(1).minusMonths(months);
        }

        @Override
        public Timing timing(LocalDate balanceDate, DayCount dayCount, Terms terms) {
            return Timing.afterMonths(months, terms);
        }

        @Override
        public Start movedOn(LocalDate balanceDate, LocalDate other) {
            return new MonthsAgo(
                    months + (int) Math.round((double) ChronoUnit.DAYS.between(balanceDate, other) * 12 / 365.25));
        }
    }
}
