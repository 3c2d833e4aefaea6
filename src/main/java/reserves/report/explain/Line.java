package reserves.report.explain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reserves.report.Text;

/**
 * A line of the working: a remark, a given number, a step, or a rule for a range of years with one of them worked out.
 *
 * @param numbers the formula with the numbers put in
 * @param amount the value in whole cents, where it is money
 */
record Line(
        String text,
        @Nullable String symbol,
        @Nullable String formula,
        @Nullable Years years,
        @Nullable String numbers,
        @Nullable BigDecimal value,
        @Nullable BigDecimal amount) {

    /** The values of k for which a rule holds, and the one that is worked out. */
    record Years(int first, int last, int shown) {}

    static final List<String> COLUMNS =
            List.of("text", "symbol", "formula", "first_year", "last_year", "year", "numbers", "value", "amount");

    static Line remark(String text) {
        return new Line(text, null, null, null, null, null, null);
    }

    List<@Nullable Object> cells() {
        return Arrays.<@Nullable Object>asList(
                text,
                symbol,
                formula,
                years == null ? null : years.first(),
                years == null ? null : years.last(),
                years == null ? null : years.shown(),
                numbers,
                value,
                amount);
    }

    /** In the pieces between which a long line may break. */
    List<String> pieces() {
        if (symbol == null) {
            return List.of(text);
        }
        if (formula == null) {
            return List.of(text + ": " + symbol + " = " + result());
        }
        String result = result();
        String worked = formula.equals(numbers)
                        || Text.plain(value == null ? null : value.stripTrailingZeros())
                                .equals(numbers)
                ? result
                : numbers + " = " + result;
        if (years == null && formula.equals("0")) {
            return List.of(text + ": " + symbol + " = " + result);
        }
        if (years == null) {
            return List.of(text + ": " + symbol + " = " + formula, "= " + worked);
        }
        String rule = text + ", for k = " + years.first() + (years.last() > years.first() ? " to " + years.last() : "")
                + ": " + symbol + "(k) = " + formula;
        return formula.equals(result)
                ? List.of(
                        years.last() > years.first()
                                ? rule
                                : text + ": " + Sheet.at(symbol, years.first()) + " = " + result)
                : List.of(rule + ";", "so " + symbol + "(" + years.shown() + ") = " + worked);
    }

    private String result() {
        if (amount == null) {
            return Text.plain(value);
        }
        return (value == null || value.compareTo(amount) == 0 ? "" : value.toPlainString() + ", rounded ")
                + amount.toPlainString();
    }
}
