package reserves.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import reserves.core.revaluation.Scenario;
import reserves.input.CsvFile;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Values;

/** Yearly spot rates, from CSV with the columns {@code term} and {@code rate}. */
public final class CurveFile {
    /** Beyond this a forward rate comes from a slip in the spot rates. */
    private static final double LARGEST_FORWARD = 0.5;

    private CurveFile() {}

    /** The rates for the terms 1, 2 and so on. */
    public static List<Double> read(Path path) {
        InputFile file = InputFile.of(path);
        List<Double> rates = new ArrayList<>();
        try (CsvFile csv = CsvFile.open(file)) {
            String termColumn = csv.firstOf("term", "year", "years", "maturity");
            String rateColumn = csv.firstOf("rate", "spot_rate", "spot");
            csv.requireColumns(List.of(termColumn, rateColumn));
            for (CsvFile.Row row = csv.nextFitting(); row != null; row = csv.nextFitting()) {
                int term = csv.value(row, termColumn, Values::age);
                if (term != rates.size() + 1) {
                    throw csv.error(
                            row,
                            "has the term " + term + " where " + (rates.size() + 1)
                                    + " is due; list every year once, from 1 on");
                }
                rates.add(csv.value(row, rateColumn, Values::yearlyRate));
                double forward = Scenario.forwardRate(rates, term - 1);
                if (Math.abs(forward) >= LARGEST_FORWARD) {
                    throw csv.error(
                            row,
                            "implies a rate of " + Math.round(100 * forward) + "% in year " + term
                                    + "; check this rate and the one before");
                }
            }
        }
        if (rates.isEmpty()) {
            throw new InputException(file.toString(), "holds no rates; give one for each term from 1 on");
        }
        return rates;
    }
}
