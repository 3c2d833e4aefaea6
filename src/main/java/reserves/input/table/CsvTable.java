package reserves.input.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reserves.core.mortality.Rate;
import reserves.input.CsvFile;
import reserves.input.InputFile;
import reserves.input.Wording;

/** A table as plain CSV: a column {@code age}, and one of rates or of survivors. */
final class CsvTable {
    private CsvTable() {}

    static List<Rate> read(InputFile file, @Nullable String column, Quantity quantity) {
        try (CsvFile csv = CsvFile.open(file)) {
            String name = column == null ? usualColumn(csv, quantity) : CsvFile.nameOf(column);
            if (csv.column("age") >= 0 && csv.column(name) < 0) {
                List<String> others = csv.names().stream()
                        .filter(other -> !other.equals("age") && !other.isEmpty())
                        .toList();
                throw csv.error(
                        csv.header(),
                        "no column is headed " + name
                                + (others.isEmpty()
                                        ? "; add it"
                                        : "; name the right one with 'column': " + Wording.choose(name, others)));
            }
            csv.requireColumns(List.of("age", name));
            List<Cell> cells = new ArrayList<>();
            for (CsvFile.Row row = csv.nextFitting(); row != null; row = csv.nextFitting()) {
                cells.add(new Cell(row.line(), row.cell(csv.column("age")), null, row.cell(csv.column(name))));
            }
            boolean survivors = quantity == Quantity.MORTALITY && name.matches("l_?[xy](_.*)?");
            return survivors ? RatesByAge.ofSurvivors(file, cells) : RatesByAge.ofRates(file, cells, quantity);
        }
    }

    private static String usualColumn(CsvFile csv, Quantity quantity) {
        return switch (quantity) {
            case MORTALITY -> csv.firstOf("qx", "lx");
            case INCIDENCE -> csv.firstOf("incidence", "ix", "jx", "rate", "qx");
            case SCALE -> csv.firstOf("trend", "improvement", "rate");
        };
    }
}
