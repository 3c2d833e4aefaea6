package reserves.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** CSV for scripts: text is kept exactly, and null is an empty cell. */
final class CsvRows implements RowPrinter {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final Writer out;

    CsvRows(Writer out) {
        this.out = out;
    }

    @Override
    public void columns(List<String> names) {
        row(new ArrayList<>(names));
    }

    @Override
    public void row(List<@Nullable Object> cells) {
        StringBuilder line = new StringBuilder();
        try {
            // An only cell is printed as "", since readers skip an empty line.
            FORMAT.printRecord(
                    line,
                    cells.stream()
                            .map(cell -> cell == null && cells.size() > 1 ? null : Text.plain(cell))
                            .toArray());
            out.append(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void finish() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
