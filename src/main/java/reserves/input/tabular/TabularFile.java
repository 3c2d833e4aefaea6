package reserves.input.tabular;

import java.util.HexFormat;
import java.util.List;
import java.util.function.ToIntFunction;
import reserves.input.InputException;
import reserves.input.InputFile;

/** A file of rows whose form and headings have been found. */
public abstract sealed class TabularFile permits CsvFile, Workbook {
    /** The headings are looked for this far down. */
    static final int MAX_TITLE_LINES = 50;

    static final int MAX_COLUMNS = 2_000;

    final InputFile file;
    final FileOptions options;

    TabularFile(InputFile file, FileOptions options) {
        this.file = file;
        this.options = options;
    }

    /**
     * Tells the form from the contents.
     *
     * @param known counts the headings of a row that the reader knows; the row with most holds the headings
     */
    public static TabularFile of(InputFile file, FileOptions options, ToIntFunction<Row> known) {
        String start = HexFormat.of().formatHex(file.start(4));
        if (start.equals("d0cf11e0")) {
            throw new InputException(
                    file.toString(),
                    "is an old or password-protected Excel workbook; open it, and use Save As with 'Excel Workbook (.xlsx)' and no password, or with CSV");
        }
        return start.equals("504b0304") ? new Workbook(file, options, known) : new CsvFile(file, options, known);
    }

    public InputFile file() {
        return file;
    }

    public FileOptions options() {
        return options;
    }

    public abstract Row header();

    /** The rows that are not blank above the headings. */
    public abstract List<Row> titles();

    /** Near enough for a progress bar. */
    public abstract int approximateLines();

    /** Whether a row's cells stand under their headings, whatever their number. */
    abstract boolean isGrid();

    abstract char separator();

    /** Whether the file ends as one that is cut off may. */
    public abstract boolean lacksLastLineEnd();

    abstract boolean countsDaysFrom1904();

    abstract Rows rows();

    abstract String form();

    void requireNarrow(Row row) {
        if (row.cells().size() > MAX_COLUMNS && row.filledWidth() > MAX_COLUMNS) {
            throw InputException.atLine(
                    file, row.line(), "has more than " + MAX_COLUMNS + " columns; export only those that are needed");
        }
    }
}
