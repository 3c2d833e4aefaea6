package reserves.input.tabular;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone wrote it, in both of its possible readings.
 *
 * @param withPoint its value if the decimal mark is a point; null if it cannot be, and likewise for the comma
 * @param unit a per cent or per mille sign, or empty
 * @param currency its sign or code, or empty
 */
record WrittenNumber(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String unit, String currency) {
    private static final int LONGEST = 80;
    private static final String CURRENCY = "\\p{Sc}|S?Fr\\.?|[A-Z]{3}";
    private static final Pattern FORM = Pattern.compile(
            "(?<sign>[-+−]?)\\h*(?<before>" + CURRENCY + ")?\\h*(?<late>[-−]?)(?<digits>[\\d.,'’‘ʼ\\h]*[\\d.,])"
                    + "(?:(?<=[.,])[-–—]{1,2}|[eE](?<exponent>[-+]?\\d{1,2}))?\\h*(?:(?<unit>[%‰])|(?<after>" + CURRENCY
                    + "))?");
    private static final Pattern WHOLE_PART = Pattern.compile("\\d*|[1-9]\\d{0,2}(?:(\\D)\\d{3})(?:\\1\\d{3})*");
    private static final Pattern NO_DIGIT = Pattern.compile("\\D");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    /** Null for a text that is no number. */
    static @Nullable WrittenNumber parse(String text) {
        Matcher form = FORM.matcher(text);
        if (text.length() > LONGEST
                || !form.matches()
                || (!form.group("sign").isEmpty() && !form.group("late").isEmpty())) {
            return null;
        }
        String currency = Objects.requireNonNullElse(form.group("before"), "")
                + Objects.requireNonNullElse(form.group("after"), "");
        // Three letters may as well be a word for thousands.
        if (currency.length() >= 3 && !currency.contains("Fr") && !CODES.contains(currency)) {
            return null;
        }
        WrittenNumber number = new WrittenNumber(
                read(form, '.'), read(form, ','), Objects.requireNonNullElse(form.group("unit"), ""), currency);
        return number.withPoint == null && number.withComma == null ? null : number;
    }

    private static @Nullable BigDecimal read(Matcher form, char mark) {
        String digits = form.group("digits");
        String exponent = form.group("exponent");
        int at = digits.indexOf(mark);
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        String ungrouped = NO_DIGIT.matcher(whole).replaceAll("");
        if (!WHOLE_PART.matcher(whole).matches()
                || NO_DIGIT.matcher(fraction).find()
                || (ungrouped + fraction).isEmpty()
                || (exponent != null && !ungrouped.equals(whole))) {
            return null;
        }
        String sign = form.group("sign") + form.group("late");
        return new BigDecimal((sign.isEmpty() || sign.equals("+") ? "" : "-") + ungrouped + "." + fraction
                + (exponent == null ? "" : "E" + exponent));
    }

    /** As 100.000 is. */
    boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** The decimal mark that this number proves, if it proves one. */
    FileOptions.@Nullable DecimalMark proves() {
        if (withComma == null) {
            return FileOptions.DecimalMark.POINT;
        }
        return withPoint == null ? FileOptions.DecimalMark.COMMA : null;
    }

    @Nullable
    BigDecimal with(FileOptions.DecimalMark mark) {
        return mark == FileOptions.DecimalMark.POINT ? withPoint : withComma;
    }
}
