package reserves.input.tabular;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import reserves.input.InputException;
import reserves.input.InputFile;

/** CSV with any of the usual separators, whose headings may stand below titles. */
final class CsvFile extends TabularFile {
    private static final String SEPARATORS = ",;\t|";
    private static final int LOOK_AHEAD = 1 << 18;
    private static final int LONGEST_ROW = 1_000_000;
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t|]*[\r\n]");

    /** A row that may hold the headings, and the character at which it starts. */
    private record Candidate(Row row, int offset, char separator, int known) {}

    private final Encoding encoding;
    private final Candidate headings;
    private final List<Row> titles = new ArrayList<>();

    CsvFile(InputFile file, FileOptions options, ToIntFunction<Row> known) {
        super(file, options);
        if (options.sheet() != null) {
            throw new InputException(file.toString(), "is no workbook; remove " + options.keyOf("sheet"));
        }
        encoding = new Encoding(file, options);
        String start = start();
        int first = start.startsWith("\uFEFF") ? 1 : 0;
        Matcher declared = DECLARATION.matcher(start).region(first, start.length());
        boolean declares = declared.lookingAt();
        String separators = options.separator() != null
                ? options.separator().toString()
                : declares ? declared.group(1) : SEPARATORS;
        List<Integer> offsets = Stream.concat(
                        Stream.of(first), LINE_END.matcher(start).results().map(end -> end.end()))
                .limit(MAX_TITLE_LINES + 1)
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int index = declares ? 1 : 0; index < offsets.size(); index++) {
            for (int choice = 0; choice < separators.length(); choice++) {
                char separator = separators.charAt(choice);
                Row row = rowAt(start.substring(offsets.get(index)), index + 1, separator);
                if (row != null) {
                    candidates.add(new Candidate(row, offsets.get(index), separator, known.applyAsInt(row)));
                }
            }
        }
        headings = candidates.stream()
                .min(Comparator.comparingInt((Candidate candidate) -> -candidate.known())
                        .thenComparingInt(Candidate::offset)
                        .thenComparingInt(candidate -> -candidate.row().cells().size()))
                .orElseThrow(
                        () -> new InputException(
                                file.toString(),
                                "is empty, or starts with an unclosed quote; it needs a row of headings and the rows below it"));
        candidates.stream()
                .filter(above -> above.separator() == headings.separator() && above.offset() < headings.offset())
                .forEach(above -> titles.add(above.row()));
        requireNarrow(headings.row());
    }

    private String start() {
        try (Reader text = encoding.open()) {
            char[] start = new char[LOOK_AHEAD];
            int length = 0;
            int count = 0;
            while (count >= 0 && length < LOOK_AHEAD) {
                count = text.read(start, length, LOOK_AHEAD - length);
                length += Math.max(0, count);
            }
            return new String(start, 0, length);
        } catch (IOException e) {
            throw InputException.unreadable(file.path(), e);
        }
    }

    /** Null where the text starts with a blank row, or with one that is not CSV with this separator. */
    private static @Nullable Row rowAt(String text, int line, char separator) {
        try (CSVParser parser = format(separator).parse(new StringReader(text))) {
            Iterator<CSVRecord> records = parser.iterator();
            Row row = records.hasNext()
                    ? new Row(
                            line,
                            line - 1 + (int) parser.getCurrentLineNumber(),
                            records.next().toList(),
                            null)
                    : null;
            return row == null || row.filledWidth() == 0 ? null : row;
        } catch (IOException | UncheckedIOException e) {
            return null;
        }
    }

    /** Blank lines are skipped here, not by the parser, which would lose their count. */
    private static CSVFormat format(char separator) {
        return CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    }

    @Override
    public Row header() {
        return headings.row();
    }

    @Override
    public List<Row> titles() {
        return titles;
    }

    @Override
    public int approximateLines() {
        return encoding.lines();
    }

    @Override
    boolean isGrid() {
        return false;
    }

    @Override
    char separator() {
        return headings.separator();
    }

    @Override
    public boolean lacksLastLineEnd() {
        return !encoding.endsInLineEnd();
    }

    @Override
    boolean countsDaysFrom1904() {
        return false;
    }

    @Override
    String form() {
        return (Unpacked.isGzip(file) ? "gzip of " : "") + "CSV in "
                + encoding.charset().name() + ", separated by "
                + (separator() == '\t' ? "tabs" : "'" + separator() + "'");
    }

    @Override
    Rows rows() {
        try {
            Pass pass = new Pass(encoding.open());
            pass.next();
            return pass;
        } catch (IOException e) {
            throw InputException.unreadable(file.path(), e);
        }
    }

    private final class Pass implements Rows {
        private final CSVParser parser;
        private final Iterator<CSVRecord> records;
        private int line;
        private long readForThisRow;

        Pass(Reader text) throws IOException {
            if (text.skip(headings.offset()) != headings.offset()) {
                throw new EOFException();
            }
            // An unclosed quote would otherwise draw the rest of the file into memory.
            parser = format(separator()).parse(new FilterReader(text) {
                @Override
                public int read(char[] target, int offset, int length) throws IOException {
                    if (readForThisRow > LONGEST_ROW) {
                        throw InputException.atLine(
                                file,
                                line,
                                "starts a row of more than " + LONGEST_ROW
                                        + " characters; close its quote, or check the line ends");
                    }
                    int count = super.read(target, offset, length);
                    readForThisRow += count;
                    return count;
                }
            });
            records = parser.iterator();
        }

        @Override
        public @Nullable Row next() {
            int above = header().line() - 1;
            try {
                while (true) {
                    line = above + (int) parser.getCurrentLineNumber() + 1;
                    readForThisRow = 0;
                    if (!records.hasNext()) {
                        return null;
                    }
                    Row row = new Row(
                            line,
                            above + (int) parser.getCurrentLineNumber(),
                            Arrays.asList(records.next().values()),
                            null);
                    if (row.filledWidth() > 0) {
                        requireNarrow(row);
                        return row;
                    }
                }
            } catch (UncheckedIOException e) {
                IOException cause = requireNonNull(e.getCause());
                throw cause instanceof CSVException
                        ? InputException.atLine(
                                file,
                                line,
                                "a quoted cell does not end where it should; close the quote, and double any quote inside it")
                        : InputException.unreadable(file.path(), cause);
            }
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
}
