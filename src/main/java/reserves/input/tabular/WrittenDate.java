package reserves.input.tabular;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reserves.input.Names;

/**
 * A date as someone wrote it.
 *
 * @param first the day, and {@code second} the month, unless the form leaves their order open
 * @param year below 100 if it has two digits
 */
record WrittenDate(Form form, int first, int second, int year) {
    enum Form {
        /** The year comes first, or the month has its name. */
        CERTAIN,
        /** 31.01.2020, where the day comes first unless the job file says otherwise. */
        DOTTED,
        OPEN,
        /** A spreadsheet's count of days. */
        SERIAL
    }

    private static final Pattern MIDNIGHT = Pattern.compile(
            "(?i)(.*?\\d)(?:T|,?\\h+)(?:0?0[:.]00(?:[:.]00(?:[.,]0+)?)?|12:00(?::00)?\\h*AM)\\h*(?:Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:([-/.])(\\d\\d?)\\2(\\d\\d?)|(\\d\\d)(\\d\\d))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])\\h?(\\d\\d?)\\2\\h?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(?<day>\\d\\d?)[-./\\h]{0,2}(?<month>\\p{L}{3,9})[-./\\h]{0,2}(?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("(?<month>\\p{L}{3,9})\\.?\\h(?<day>\\d\\d?),?\\h(?<year>\\d{4})");
    /** Fewer digits may be a year. A birth before 1906 has them, and no insured life. */
    private static final Pattern SERIAL = Pattern.compile("(\\d{5}|2[2-9]\\d\\d|[3-9]\\d{3})(?:[.,]0+)?");

    private static final List<String> MONTHS = List.of(
            "january januar janvier jaenner",
            "february februar fevrier",
            "march maerz mars mrz",
            "april avril",
            "may mai",
            "june juni juin",
            "july juli juillet",
            "august aout",
            "september septembre",
            "october oktober octobre",
            "november novembre",
            "december dezember decembre");

    /** Null for a text that is no date, or has a time of day. */
    static @Nullable WrittenDate parse(String written, boolean from1904) {
        if (written.length() > 40) {
            return null;
        }
        Matcher timed = MIDNIGHT.matcher(written);
        String text = timed.matches() ? timed.group(1) : written;
        Matcher date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            // 20-01-31 may as well begin with the year.
            return date.group(2).equals("-") && date.group(4).length() == 2
                    ? null
                    : new WrittenDate(
                            date.group(2).equals(".") ? Form.DOTTED : Form.OPEN,
                            number(date, 1),
                            number(date, 3),
                            year(date.group(4)));
        } else if (date.usePattern(YEAR_FIRST).matches()) {
            int month = date.group(2) == null ? 5 : 3;
            return new WrittenDate(Form.CERTAIN, number(date, month + 1), number(date, month), year(date.group(1)));
        } else if (date.usePattern(SERIAL).matches()) {
            LocalDate day = ofSerial(number(date, 1), from1904);
            return new WrittenDate(Form.SERIAL, day.getDayOfMonth(), day.getMonthValue(), day.getYear());
        }
        return date.usePattern(DAY_AND_NAME).matches()
                        || date.usePattern(NAME_AND_DAY).matches()
                ? named(date)
                : null;
    }

    private static @Nullable WrittenDate named(Matcher date) {
        String name = " " + Names.bare(date.group("month"));
        int[] months = IntStream.range(0, 12)
                .filter(index -> (" " + MONTHS.get(index)).contains(name))
                .toArray();
        return months.length == 1
                ? new WrittenDate(
                        Form.CERTAIN, Integer.parseInt(date.group("day")), months[0] + 1, year(date.group("year")))
                : null;
    }

    /** 0020 is a slip, not a year of two digits; it stays impossible. */
    private static int year(String digits) {
        return digits.length() == 2 ? Integer.parseInt(digits) : Math.max(100, Integer.parseInt(digits));
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    /** Excel takes 1900 for a leap year. */
    static LocalDate ofSerial(int serial, boolean from1904) {
        return from1904
                ? LocalDate.of(1904, 1, 1).plusDays(serial)
                : LocalDate.of(1899, 12, serial > 60 ? 30 : 31).plusDays(serial);
    }

    /** The order of day and month that this date proves, if it proves one. */
    FileOptions.@Nullable DateOrder proves() {
        if (form != Form.OPEN || first > 12 == second > 12 || Math.max(first, second) > 31) {
            return null;
        }
        return first > 12 ? FileOptions.DateOrder.DAY_FIRST : FileOptions.DateOrder.MONTH_FIRST;
    }
}
