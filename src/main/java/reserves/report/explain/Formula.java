package reserves.report.explain;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Arithmetic as a person writes it. The text that is printed is the text that is computed, so the two cannot part.
 * Formulas are the program's own; no user's text gets here.
 */
final class Formula {
    /** A name, with an anniversary as in V(7), that is no function. */
    private static final Pattern SYMBOL =
            Pattern.compile("\\b(?!(?:max|min|ln|exp|ceil)\\()[A-Za-z]\\w*(?:\\(\\d+\\))?");

    private static final Pattern TOKEN = Pattern.compile(SYMBOL.pattern() + "|[a-z]+|[\\d.]+|\\S");

    private final Deque<String> tokens;
    private final ToDoubleFunction<String> symbols;

    private Formula(String text, ToDoubleFunction<String> symbols) {
        this.tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
        this.symbols = symbols;
    }

    static double valueOf(String text, ToDoubleFunction<String> symbols) {
        return new Formula("(" + text + ")", symbols).operand();
    }

    static String withNumbers(String text, Function<String, BigDecimal> symbols) {
        return SYMBOL.matcher(text).replaceAll(symbol -> {
            BigDecimal number = symbols.apply(symbol.group());
            return number.signum() < 0 ? "(" + number.toPlainString() + ")" : number.toPlainString();
        });
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take("*")) {
                value *= power();
            } else if (take("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        double base = operand();
        return take("^") ? StrictMath.pow(base, operand()) : base;
    }

    private double operand() {
        String token = tokens.remove();
        return switch (token) {
            case "-" -> -power();
            case "(" -> before(")");
            case "ln" -> StrictMath.log(operand());
            case "exp" -> StrictMath.exp(operand());
            case "ceil" -> Math.ceil(operand());
            case "max", "min" -> {
                expect("(");
                yield token.equals("max") ? Math.max(before(","), before(")")) : Math.min(before(","), before(")"));
            }
            default -> Character.isDigit(token.charAt(0)) ? Double.parseDouble(token) : symbols.applyAsDouble(token);
        };
    }

    private double before(String end) {
        double value = sum();
        expect(end);
        return value;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw new IllegalStateException("A formula lacks " + token + " before " + tokens.peek());
        }
    }

    private boolean take(String token) {
        boolean found = token.equals(tokens.peek());
        if (found) {
            tokens.remove();
        }
        return found;
    }
}
