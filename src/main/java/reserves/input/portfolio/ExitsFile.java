package reserves.input.portfolio;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import reserves.core.movement.PolicyExit;
import reserves.input.BadValue;
import reserves.input.CsvFile;
import reserves.input.InputFile;
import reserves.input.Values;
import reserves.input.Wording;

/** The exits of a period, one for each policy. A faulty row refuses the file, since it would distort the claims. */
public record ExitsFile(InputFile file, List<Line> lines) {
    public record Line(int line, String policyId, PolicyExit exit) {}

    private static final List<String> CAUSES =
            List.of("death", "disability", "lapse", "surrender", "maturity", "other");

    public static ExitsFile read(Path path) {
        InputFile file = InputFile.of(path);
        Map<String, Line> lines = new LinkedHashMap<>();
        try (CsvFile csv = CsvFile.open(file)) {
            csv.requireColumns(List.of("policy_id", "date", "cause", "amount_paid"));
            for (CsvFile.Row row = csv.nextFitting(); row != null; row = csv.nextFitting()) {
                String id = csv.value(row, "policy_id", ExitsFile::id);
                PolicyExit exit = new PolicyExit(
                        csv.value(row, "date", Values::date),
                        csv.value(row, "cause", ExitsFile::cause),
                        csv.value(row, "amount_paid", Values::cents));
                Line earlier = lines.put(id, new Line(row.line(), id, exit));
                if (earlier != null) {
                    throw csv.error(
                            row,
                            "policy_id " + Wording.quote(id) + " has an exit on line " + earlier.line()
                                    + " too; keep one");
                }
            }
        }
        return new ExitsFile(file, List.copyOf(lines.values()));
    }

    private static String id(String text) throws BadValue {
        if (text.isEmpty()) {
            throw new BadValue(text, "give every exit its policy's id");
        }
        return text;
    }

    private static PolicyExit.Cause cause(String text) throws BadValue {
        String word = text.toLowerCase(Locale.ROOT);
        if (!CAUSES.contains(word)) {
            throw new BadValue(text, (text.isEmpty() ? "" : "is not a cause; ") + Wording.choose(text, CAUSES));
        }
        return word.equals("surrender")
                ? PolicyExit.Cause.LAPSE
                : PolicyExit.Cause.valueOf(word.toUpperCase(Locale.ROOT));
    }
}
