package reserves.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** CSV for scripts: text is kept exactly, and null is an empty cell. */
final class CsvRows implements RowPrinter {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final PrintWriter out;

    CsvRows(PrintWriter out) {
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
            FORMAT.printRecord(line, cells.stream().map(Text::plain).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.append(line);
    }

    @Override
    public void finish() {
        out.flush();
    }
}
