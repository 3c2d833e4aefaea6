package reserves.report;

import java.io.PrintWriter;

/** The forms of output. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    /** Prints rows in this form as they come. */
    public RowPrinter rows(PrintWriter out) {
        return switch (this) {
            case TABLE -> new TextTable(out);
            case CSV -> new CsvRows(out);
            case JSON -> new JsonRows(out);
        };
    }
}
