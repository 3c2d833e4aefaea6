package reserves.input;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a CSV file whose first row that is not blank holds the headings. */
public final class CsvFile implements AutoCloseable {
    private static final String SEPARATORS = ",;\t|";
    private static final int LOOK_AHEAD = 1 << 16;
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s\\u00a0-]+");

    private final InputFile file;
    private final char separator;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final Row header;
    private final List<String> names;

    /** The cells from {@code line} through {@code lastLine}, which differ where a quoted cell holds a line break. */
    public record Row(int line, int lastLine, List<String> cells) {
        /** The cell without the space around it; empty where the row or the file has no such column. */
        public String cell(int column) {
            return column < 0 || column >= cells.size() ? "" : cells.get(column).strip();
        }
    }

    private CsvFile(InputFile file, BufferedReader text) throws IOException {
        this.file = file;
        this.separator = separator(text);
        // Blank lines are skipped here, not by the parser, which would lose their count.
        this.parser = CSVFormat.RFC4180.builder().setDelimiter(separator).get().parse(text);
        this.records = parser.iterator();
        Row first = next();
        if (first == null) {
            throw new InputException(file.toString(), "is empty; it needs a row of headings and the rows below it");
        }
        this.header = first;
        this.names = first.cells().stream().map(CsvFile::nameOf).toList();
    }

    public static CsvFile open(InputFile file) {
        return open(file, null);
    }

    /** Reads a file that is not Unicode in the fallback encoding, if one is given. */
    public static CsvFile open(InputFile file, @Nullable Charset fallback) {
        try {
            BufferedReader text = fallback == null ? TextFile.open(file) : TextFile.openOrElse(file, fallback);
            try {
                return new CsvFile(file, text);
            } catch (IOException | RuntimeException e) {
                text.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFile.complaint(file, e);
        }
    }

    /** The first separator in the file, which is the one between the first two headings. */
    private static char separator(BufferedReader text) throws IOException {
        text.mark(LOOK_AHEAD);
        boolean quoted = false;
        int next = text.read();
        for (int count = 1; next >= 0 && count < LOOK_AHEAD && (quoted || SEPARATORS.indexOf(next) < 0); count++) {
            quoted ^= next == '"';
            next = text.read();
        }
        text.reset();
        return SEPARATORS.indexOf(next) < 0 ? ',' : (char) next;
    }

    /** A heading in lower case, with an underscore between words. */
    public static String nameOf(String heading) {
        return WORD_BREAK.matcher(heading.strip()).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    public List<String> names() {
        return names;
    }

    public Row header() {
        return header;
    }

    /** The column's position, or -1. */
    public int column(String name) {
        if (names.indexOf(name) != names.lastIndexOf(name)) {
            throw error(header, "there are two columns " + Wording.quote(name) + "; remove or rename one");
        }
        return names.indexOf(name);
    }

    /** The first of these names that a column has, else the first of them. */
    public String firstOf(String... choices) {
        return Arrays.stream(choices)
                .filter(name -> column(name) >= 0)
                .findFirst()
                .orElse(choices[0]);
    }

    /** The row's cell in that column, for a file that one bad cell refuses. */
    public <T> T value(Row row, String name, Parser<T> reader) {
        try {
            return reader.parse(row.cell(column(name)));
        } catch (BadValue e) {
            throw error(row, name + " " + e.reason());
        }
    }

    /** Like {@link #next}, for a file that one row with the wrong cells refuses. */
    public @Nullable Row nextFitting() {
        Row row = next();
        if (row != null) {
            misfit(row).ifPresent(problem -> {
                throw error(row, "the row " + problem);
            });
        }
        return row;
    }

    public void requireColumns(List<String> required) {
        List<String> missing =
                required.stream().filter(name -> column(name) < 0).toList();
        if (!missing.isEmpty()) {
            throw error(
                    header,
                    "no column is headed " + String.join(", ", missing) + "; the first row must hold the headings "
                            + String.join(", ", required) + ", and it reads "
                            + Wording.quote(String.join(String.valueOf(separator), header.cells())));
        }
    }

    /** The next row that is not blank, or null at the end. */
    public @Nullable Row next() {
        while (true) {
            int line = (int) parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                IOException cause = requireNonNull(e.getCause());
                throw cause instanceof CSVException
                        ? InputException.atLine(
                                file,
                                line,
                                "a quoted cell does not end where it should; close the quote, and double any quote inside it")
                        : TextFile.complaint(file, cause);
            }
            List<String> cells = Arrays.asList(records.next().values());
            if (filledWidth(cells) > 0) {
                return new Row(line, (int) parser.getCurrentLineNumber(), cells);
            }
        }
    }

    /** Why the row's cells cannot be matched to the headings, if so. Guessing would shift values between columns. */
    public Optional<String> misfit(Row row) {
        int expected = filledWidth(header.cells());
        int found = row.cells().size();
        // An empty last cell is no excuse: "100,000," would shift 000 into it.
        if ((found != expected && found != header.cells().size()) || filledWidth(row.cells()) > expected) {
            return Optional.of("has " + found + " cells for " + expected + " headings; "
                    + (found < expected
                            ? "complete the row, which may have been cut off"
                            : "remove any extra separator, quote a cell that holds one, and write numbers as 1234.50"));
        }
        if (row.lastLine() > row.line() && row.cells().stream().anyMatch(cell -> holdsRow(cell, expected))) {
            return Optional.of(
                    "has a quote that swallows the rows through line " + row.lastLine() + "; remove the stray quotes");
        }
        return Optional.empty();
    }

    private boolean holdsRow(String cell, int columns) {
        return cell.lines().count() > 1
                && cell.chars().filter(next -> next == separator).count() >= columns - 1;
    }

    private static int filledWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    public InputException error(Row row, String problem) {
        return InputException.atLine(file, row.line(), problem);
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw InputException.unreadable(file.path(), e);
        }
    }
}
