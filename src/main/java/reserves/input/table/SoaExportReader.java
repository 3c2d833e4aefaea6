package reserves.input.table;

import java.util.ArrayList;
import java.util.List;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Wording;
import reserves.input.tabular.FileOptions;
import reserves.input.tabular.Row;
import reserves.input.tabular.Sheet;
import reserves.input.tabular.TabularFile;

/** Reads the CSV export of the Society of Actuaries' table library: labelled rows, then a grid for each table. */
final class SoaExportReader {

    private final Sheet csv;
    private final List<LibraryPart> parts = new ArrayList<>();
    private String contentType = "";
    /** The headings of the grid being read; empty among the labelled rows. */
    private List<String> steps = List.of();

    private String lastRow = "";
    private String declaredLastRow = "";

    private SoaExportReader(Sheet csv) {
        this.csv = csv;
    }

    static LibraryTable read(InputFile file, FileOptions options) {
        try (Sheet csv =
                new Sheet(TabularFile.of(file, options, row -> row.cell(0).equals("Table Name:") ? 1 : 0))) {
            SoaExportReader reader = new SoaExportReader(csv);
            for (Row row = csv.next(); row != null; row = csv.next()) {
                reader.read(row);
            }
            // Unlike XML, CSV that is cut off still parses.
            if (!reader.lastRow.equals(reader.declaredLastRow)) {
                throw new InputException(
                        file.toString(),
                        "the rows end at " + Wording.quote(reader.lastRow) + ", but MaxScaleValue is "
                                + Wording.quote(reader.declaredLastRow) + "; fetch the table again");
            }
            return new LibraryTable(file, csv.source().header().cell(1), reader.contentType, reader.parts);
        }
    }

    private void read(Row row) {
        String label = row.cell(0);
        if (label.startsWith("Table #")) {
            parts.add(new LibraryPart(row.line()));
            steps = List.of();
            lastRow = "";
        } else if (label.equals("Content Type:")) {
            contentType = row.cell(1);
        } else if (!parts.isEmpty()) {
            LibraryPart part = parts.get(parts.size() - 1);
            if (steps.isEmpty()) {
                readLabelled(row, part);
            } else {
                readRates(row, part);
            }
        }
    }

    private void readLabelled(Row row, LibraryPart part) {
        List<String> values = row.cells().stream()
                .skip(1)
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
        switch (row.cell(0).replaceFirst(".*->", "")) {
            case "Table Description:" -> part.describe(row.cell(1));
            case "Scaling Factor:" -> part.scale(row.cell(1));
            case "id:" -> values.forEach(part::addAxis);
            case "MaxScaleValue:" -> declaredLastRow = row.cell(1);
            case "Row\\Column" -> steps = values;
            default -> {}
        }
    }

    private void readRates(Row row, LibraryPart part) {
        if (row.cells().stream().skip(steps.size() + 1L).anyMatch(cell -> !cell.isBlank())) {
            throw csv.error(
                    row, "the row has more rates than the table has columns; write numbers with a decimal point");
        }
        lastRow = row.cell(0);
        for (int column = 0; column < steps.size(); column++) {
            part.add(row.line(), lastRow, steps.get(column), row.cell(column + 1));
        }
    }
}
