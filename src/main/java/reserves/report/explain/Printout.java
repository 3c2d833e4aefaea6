package reserves.report.explain;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reserves.report.Format;
import reserves.report.Json;
import reserves.report.RowPrinter;
import reserves.report.Table;
import reserves.report.Text;
import tools.jackson.core.JsonGenerator;

/** A sheet in each form of output. */
final class Printout {
    private static final int WIDTH = 118;
    private static final Pattern FULL_LINE = Pattern.compile("(.{1," + WIDTH + "}|\\S+)(?: +|$)");

    private Printout() {}

    static void text(String title, Sheet sheet, PrintWriter out) {
        out.println(Text.printable(title));
        if (!sheet.differences().isEmpty()) {
            out.println(
                    "DIFFERENCE: the stored figures are not those that follow from the stored inputs; see the end.");
        }
        for (Sheet.Part part : sheet.parts()) {
            String heading = Text.printable(part.title());
            out.println();
            out.println(heading);
            out.println("-".repeat(Math.min(WIDTH, heading.length())));
            part.lines().forEach(line -> print(line, out));
            part.tables().forEach(table -> table.printText(out));
        }
    }

    private static void print(Line line, PrintWriter out) {
        String whole = Text.printable(String.join(" ", line.pieces()));
        if (whole.length() <= WIDTH) {
            out.println(whole);
        } else if (line.symbol() == null) {
            FULL_LINE.matcher(whole).results().forEach(piece -> out.println(piece.group(1)));
        } else {
            out.println(line.pieces().stream()
                    .map(Text::printable)
                    .collect(Collectors.joining(System.lineSeparator() + "    ")));
        }
    }

    /** A row for each line, and one for each cell of a table: its row's key is the text, and its column the symbol. */
    static void csv(Sheet sheet, PrintWriter out) {
        RowPrinter rows = Format.CSV.rows(out);
        rows.columns(Stream.concat(Stream.of("section", "table"), Line.COLUMNS.stream())
                .toList());
        for (Sheet.Part part : sheet.parts()) {
            part.lines().forEach(line -> rows.row(placed(part, null, line)));
            for (Table table : part.tables()) {
                for (List<@Nullable Object> row : table.rows()) {
                    for (int column = 1; column < row.size(); column++) {
                        Line place = new Line(
                                Text.plain(row.get(0)), table.names().get(column), null, null, null, null, null);
                        List<@Nullable Object> cells = placed(part, table.name(), place);
                        cells.set(2 + Line.COLUMNS.indexOf("value"), row.get(column));
                        rows.row(cells);
                    }
                }
            }
        }
        rows.finish();
    }

    private static List<@Nullable Object> placed(Sheet.Part part, @Nullable String table, Line line) {
        List<@Nullable Object> cells = new ArrayList<>(Arrays.<@Nullable Object>asList(part.title(), table));
        cells.addAll(line.cells());
        return cells;
    }

    static void json(Sheet sheet, JsonGenerator json) {
        json.writeArrayPropertyStart("sections");
        for (Sheet.Part part : sheet.parts()) {
            json.writeStartObject();
            Json.field(json, "title", part.title());
            json.writeArrayPropertyStart("lines");
            part.lines().forEach(line -> Json.object(json, Line.COLUMNS, line.cells()));
            json.writeEndArray();
            json.writeObjectPropertyStart("tables");
            part.tables().forEach(table -> table.writeJson(json));
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
