package reserves.core.contract;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;

/** How the time from a policy's start to the end of the balance date is measured. */
public enum DayCount {
    /** 30E/360: every month has 30 days. */
    THIRTY_360("30/360"),
    /** The days since the last anniversary, over the days of that policy year. */
    ACTUAL("actual");

    private final String code;

    DayCount(String code) {
        this.code = code;
    }

    public static DayCount ofCode(String code) {
        return Arrays.stream(values())
                .filter(dayCount -> dayCount.code.equals(code))
                .findFirst()
                .orElseThrow();
    }

    public String code() {
        return code;
    }

    public Timing timing(LocalDate start, LocalDate balanceDate, Terms terms) {
        LocalDate end = balanceDate.plusDays(1);
        if (this == THIRTY_360) {
            return Timing.afterDays(dayNumber(end) - dayNumber(start), terms);
        }
        int months = completedMonths(start, end);
        int years = Math.floorDiv(months, 12);
        LocalDate anniversary = start.plusYears(years);
        double daysInYear = (double) ChronoUnit.DAYS.between(anniversary, start.plusYears(years + 1L));
        return new Timing(
                years + (double) ChronoUnit.DAYS.between(anniversary, end) / daysInYear,
                daysToDueDate(start, end, months, terms.premiumFrequency()) / daysInYear,
                daysToDueDate(start, end, months, terms.paymentFrequency()) / daysInYear);
    }

    private static int dayNumber(LocalDate date) {
        return 360 * date.getYear() + 30 * date.getMonthValue() + Math.min(date.getDayOfMonth(), 30);
    }

    private static int daysToDueDate(LocalDate start, LocalDate end, int months, int perYear) {
        int lastDue = months - Math.floorMod(months, 12 / perYear);
        return start.plusMonths(lastDue).equals(end)
                ? 0
                : (int) ChronoUnit.DAYS.between(end, start.plusMonths(lastDue + 12 / perYear));
    }

    /** Unlike {@code ChronoUnit.MONTHS}, this counts 31 August to 28 February as six. */
    static int completedMonths(LocalDate from, LocalDate to) {
        int months = 12 * (to.getYear() - from.getYear()) + to.getMonthValue() - from.getMonthValue();
        return from.plusMonths(months).isAfter(to) ? months - 1 : months;
    }
}
