package reserves.input.job;

import java.time.LocalDate;
import reserves.input.BadValue;
import reserves.input.Values;
import reserves.input.Wording;

/** A job's {@code date}: one date, or a word that counts back from the day of the run. */
public sealed interface BalanceDate {
    LocalDate on(LocalDate today);

    record Fixed(LocalDate date) implements BalanceDate {
        @Override
        public LocalDate on(LocalDate today) {
            return date;
        }
    }

    enum Relative implements BalanceDate {
        YESTERDAY,
        LAST_MONTH_END,
        LAST_QUARTER_END,
        LAST_YEAR_END;

        @Override
        public LocalDate on(LocalDate today) {
            LocalDate periodStart = switch (this) {
                case YESTERDAY -> today;
                case LAST_MONTH_END -> today.withDayOfMonth(1);
                case LAST_QUARTER_END -> today.withDayOfMonth(1).minusMonths((today.getMonthValue() - 1) % 3);
                case LAST_YEAR_END -> today.withDayOfYear(1);
            };
            return periodStart.minusDays(1);
        }
    }

    static BalanceDate parse(String text) throws BadValue {
        if (Character.isDigit(text.charAt(0))) {
            return new Fixed(Values.date(text));
        }
        for (Relative relative : Relative.values()) {
            if (Wording.word(relative).equals(text)) {
                return relative;
            }
        }
        throw new BadValue(
                text, "is not a date; write 2025-12-31, last-month-end, last-quarter-end, last-year-end or yesterday");
    }
}
