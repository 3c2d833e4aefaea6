package reserves.input.job;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.scheduling.support.CronExpression;
import reserves.input.BadValue;

/**
 * A cron expression, on the wall clock. It knows no time zone, because Spring skips a day whose time does not exist at
 * the change to summer time.
 */
public final class Cron {
    private static final int UNIX_FIELDS = 5;
    private static final int SPRING_FIELDS = 6;
    private static final String EXAMPLE = "write minute, hour, day, month and weekday, as in '0 6 1 * *'";

    /** It fires when any of them does. */
    private final List<CronExpression> alternatives;

    private Cron(List<CronExpression> alternatives) {
        this.alternatives = alternatives;
    }

    /** Five fields mean what they do to Unix cron; six, with the seconds first, what they do to Spring. */
    public static Cron parse(String text) throws BadValue {
        String[] fields = text.strip().toUpperCase(Locale.ROOT).split("\\s+", -1);
        if (fields.length != UNIX_FIELDS && fields.length != SPRING_FIELDS && !text.startsWith("@")) {
            throw new BadValue(text, "does not have five fields; " + EXAMPLE);
        }
        Cron cron;
        try {
            cron = new Cron((fields.length == UNIX_FIELDS ? fromUnix(fields) : List.of(String.join(" ", fields)))
                    .stream().map(CronExpression::parse).toList());
        } catch (IllegalArgumentException e) {
            throw new BadValue(text, "is no cron expression" + faultyField(e) + "; " + EXAMPLE);
        }
        if (cron.firstFrom(LocalDate.EPOCH).isEmpty()) {
            throw new BadValue(text, "names a day that never comes; write L for the last day of a month");
        }
        return cron;
    }

    private static String faultyField(IllegalArgumentException failure) {
        Matcher field = Pattern.compile(" ('[^']*') in cron expression").matcher(String.valueOf(failure.getMessage()));
        return field.find() ? " because of " + field.group(1) : "";
    }

    /** Unix counts a step of weekdays from Sunday, and takes either kind of day where both are given. */
    private static List<String> fromUnix(String[] fields) {
        String time = "0 " + fields[0] + " " + fields[1] + " ";
        String days = fields[2];
        String months = " " + fields[3] + " ";
        String weekdays = fields[4].replace("*/", "0-6/");
        return isOpen(days) || isOpen(fields[4])
                ? List.of(time + days + months + weekdays)
                : List.of(time + days + months + "*", time + "*" + months + weekdays);
    }

    private static boolean isOpen(String field) {
        return field.startsWith("*") || field.equals("?");
    }

    /** Its first time on this day or a later one. */
    public Optional<LocalDateTime> firstFrom(LocalDate day) {
        LocalDateTime justBefore = day.atStartOfDay().minusSeconds(1);
        return alternatives.stream()
                .map(expression -> expression.next(justBefore))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder());
    }
}
