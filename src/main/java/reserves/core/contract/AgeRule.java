package reserves.core.contract;

import java.time.LocalDate;

/** How a tariff turns a birth date into an entry age. A day that a month lacks falls on that month's last day. */
public enum AgeRule {
    /** A year older from six months after the last birthday on. */
    NEAREST,
    LAST,
    /** The year of the start less the year of birth. */
    CALENDAR_YEAR;

    /** Negative for a birth after the start. */
    public int entryAge(LocalDate birth, LocalDate start) {
        int months = DayCount.completedMonths(birth, start);
        if (months < 0) {
            return -1;
        }
        return switch (this) {
            case NEAREST -> (months + 6) / 12;
            case LAST -> months / 12;
            case CALENDAR_YEAR -> start.getYear() - birth.getYear();
        };
    }
}
