package reserves.input.tabular;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reserves.input.BadValue;
import reserves.input.Wording;
import reserves.input.tabular.FileOptions.DateOrder;

/** A column of dates, with one order of day and month. */
final class DateField extends Field {
    /** A start in a year of two digits is in the 2000s below the first, and in the 1900s from the second on. */
    private static final int SURELY_RECENT = 40;

    private static final int SURELY_PAST = 60;

    private final boolean births;
    private final @Nullable DateOrder given;
    private final Map<DateOrder, Witness> proofs = new EnumMap<>(DateOrder.class);
    private final Set<String> forms = new TreeSet<>();
    /** Whether a workbook has dates that would be others with day and month swapped, and any that could not be swapped. */
    private boolean typedSwappable;

    private boolean typedCertain;

    DateField(Sheet sheet, int position, String name, boolean births) {
        super(sheet, position);
        this.births = births;
        this.given = options.dateOrder(name);
    }

    @Override
    public String read(Row row) throws BadValue {
        String text = row.cell(position);
        if (text.isEmpty() || (text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-')) {
            return text;
        }
        WrittenDate date = WrittenDate.parse(text, sheet.source().countsDaysFrom1904());
        if (date == null) {
            throw new BadValue(text, "is not a date; write it as 2020-01-31, with no time but midnight");
        }
        boolean swapped = switch (date.form()) {
            case CERTAIN -> false;
            case SERIAL -> {
                forms.add("serial numbers");
                yield false;
            }
            case DOTTED, OPEN -> order(date, text) == DateOrder.MONTH_FIRST;
        };
        return year(date, text)
                + twoDigits(swapped ? date.first() : date.second())
                + twoDigits(swapped ? date.second() : date.first());
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "-0" : "-") + number;
    }

    private DateOrder order(WrittenDate date, String text) {
        if (given != null) {
            return given;
        }
        String mend = "set " + options.keyOf("date-order") + " to day-first or month-first";
        if (date.form() == WrittenDate.Form.OPEN || sheet.source().isGrid()) {
            sheet.survey();
        }
        if (typedSwappable && !typedCertain) {
            throw undecided(Wording.quote(text)
                    + " is text, and every real date has a day of 12 or less, so the spreadsheet may have swapped their days and months; check them, then "
                    + mend);
        }
        // Nobody writes the month first with dots, and one slip must not turn a column round.
        if (date.form() == WrittenDate.Form.DOTTED) {
            forms.add("day first");
            return DateOrder.DAY_FIRST;
        }
        if (proofs.size() > 1) {
            throw undecided(proofs.get(DateOrder.DAY_FIRST) + " has the day first, but "
                    + proofs.get(DateOrder.MONTH_FIRST) + " the month; correct the wrong cells, or " + mend);
        }
        if (proofs.isEmpty() && date.first() != date.second() && Math.max(date.first(), date.second()) <= 12) {
            throw undecided(
                    Wording.quote(text) + " may have the day or the month first, and no cell tells which; " + mend);
        }
        return proofs.keySet().stream().findFirst().orElse(DateOrder.DAY_FIRST);
    }

    private String year(WrittenDate date, String text) throws BadValue {
        int year = date.year();
        if (year >= 1000) {
            return String.valueOf(year);
        } else if (year >= 100) {
            throw new BadValue(text, "is outside the years 1900 to 2199; correct the year");
        }
        Integer from = options.centuryFrom();
        if (from == null && (births || (year >= SURELY_RECENT && year < SURELY_PAST))) {
            throw undecided(Wording.quote(text) + " may be in the 1900s or the 2000s; set "
                    + options.keyOf("century-from") + " to the earliest year that is meant, such as 1930");
        }
        int earliest = from == null || (!births && (year < SURELY_RECENT || year >= SURELY_PAST))
                ? 1900 + SURELY_RECENT
                : from;
        forms.add("years of two digits");
        return String.valueOf(earliest + Math.floorMod(year - earliest, 100));
    }

    @Override
    void observe(Row row) {
        String text = row.cell(position);
        WrittenDate date = text.isEmpty() ? null : WrittenDate.parse(text, false);
        if (date == null) {
            return;
        }
        DateOrder order = date.proves();
        if (order != null) {
            proofs.computeIfAbsent(order, first -> new Witness(row.line(), text));
        }
        if (row.isTyped(position)) {
            typedCertain |= date.first() > 12;
            typedSwappable |= date.first() != date.second();
        }
    }

    @Override
    public String format() {
        Stream<String> order = given != null
                ? Stream.of(Wording.word(given) + ", as set")
                : proofs.entrySet().stream().map(proof -> Wording.word(proof.getKey()) + ", by " + proof.getValue());
        return Stream.concat(order, forms.stream()).collect(Collectors.joining(", "));
    }
}
