package reserves.core.contract;

import java.time.LocalDate;

/** When a policy started: on a date, or some months before the balance date. */
public sealed interface Start {
    LocalDate date(LocalDate balanceDate);

    Timing timing(LocalDate balanceDate, DayCount dayCount, Terms terms);

    record On(LocalDate day) implements Start {
        @Override
        public LocalDate date(LocalDate balanceDate) {
            return day;
        }

        @Override
        public Timing timing(LocalDate balanceDate, DayCount dayCount, Terms terms) {
            return dayCount.timing(day, balanceDate, terms);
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
    }
}
