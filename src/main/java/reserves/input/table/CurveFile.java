package reserves.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import reserves.core.revaluation.Scenario;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Reading;
import reserves.input.Values;
import reserves.input.Wording;
import reserves.input.tabular.Field;
import reserves.input.tabular.FileOptions;
import reserves.input.tabular.Headings;
import reserves.input.tabular.NumberField;
import reserves.input.tabular.Row;
import reserves.input.tabular.Sheet;
import reserves.input.tabular.TabularFile;

/** Yearly spot rates for the terms 1, 2 and so on. */
public record CurveFile(List<Double> rates, Reading reading) {
    private static final List<String> TERM =
            List.of("term", "year", "maturity", "Laufzeit", "Jahr", "durée", "maturité");
    private static final List<String> RATE =
            List.of("rate", "spot rate", "spot", "Zins", "Zinssatz", "Kassazins", "taux");
    /** Beyond this a forward rate comes from a slip in the spot rates. */
    private static final double LARGEST_FORWARD = 0.5;

    public static CurveFile read(Path path, FileOptions options) {
        InputFile file = InputFile.of(path);
        List<Double> rates = new ArrayList<>();
        try (Sheet sheet = new Sheet(TabularFile.of(
                file,
                options,
                row -> Headings.find(row, TERM).size()
                        + Headings.find(row, RATE).size()))) {
            Field terms = sheet.numbers(sheet.require(TERM), "term", NumberField.Kind.WHOLE);
            Field spots = sheet.numbers(sheet.require(RATE), "rate", NumberField.Kind.RATE);
            for (Row row = sheet.nextFitting(); row != null; row = sheet.nextFitting()) {
                int term = sheet.value(row, "term", Values::age, terms);
                if (term != rates.size() + 1) {
                    throw sheet.error(
                            row,
                            "has the term " + term + " where " + (rates.size() + 1)
                                    + " is due; list every year once, from 1 on");
                }
                rates.add(sheet.value(row, "rate", Values::yearlyRate, spots));
                double forward = Scenario.forwardRate(rates, term - 1);
                if (Math.abs(forward) >= LARGEST_FORWARD) {
                    throw sheet.error(
                            row,
                            "implies a rate of " + Math.round(100 * forward) + "% in year " + term
                                    + "; check this rate and the one before");
                }
            }
            if (rates.isEmpty()) {
                throw new InputException(file.toString(), "holds no rates; give one for each term from 1 on");
            }
            return new CurveFile(
                    rates,
                    sheet.reading(List.of(
                            sheet.describe("term", sheet.require(TERM), terms),
                            sheet.describe("rate", sheet.require(RATE), spots),
                            "terms 1 to " + rates.size() + ", from " + Wording.perCent(rates.get(0)) + " to "
                                    + Wording.perCent(rates.get(rates.size() - 1)))));
        }
    }
}
