package reserves.input.table;

import java.util.List;
import java.util.Optional;
import reserves.core.mortality.MortalityTable;
import reserves.input.CsvFile;
import reserves.input.InputFile;

/** A table as CSV, with the columns age and qx. */
final class CsvTable {
    private CsvTable() {}

    static MortalityTable read(InputFile file) {
        RatesByAge rates = new RatesByAge(file);
        try (CsvFile csv = CsvFile.open(file)) {
            csv.requireColumns(List.of("age", "qx"));
            for (CsvFile.Row row = csv.next(); row != null; row = csv.next()) {
                Optional<String> misfit = csv.misfit(row);
                if (misfit.isPresent()) {
                    throw csv.error(row, "the row " + misfit.get());
                }
                rates.add(row.line(), row.cell(csv.column("age")), row.cell(csv.column("qx")));
            }
        }
        return rates.table();
    }
}
