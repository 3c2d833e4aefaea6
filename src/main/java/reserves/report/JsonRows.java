package reserves.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** An array with one object for each row. */
final class JsonRows implements RowPrinter {
    private final PrintWriter out;
    private final JsonGenerator json;
    private final List<String> names = new ArrayList<>();

    JsonRows(PrintWriter out) {
        this.out = out;
        this.json = Json.open(out);
    }

    @Override
    public void columns(List<String> headings) {
        for (String heading : headings) {
            // A reader keeps only one of two equal keys.
            String name = heading;
            for (int copy = 2; names.contains(name); copy++) {
                name = heading + "_" + copy;
            }
            names.add(name);
        }
        json.writeStartArray();
    }

    @Override
    public void row(List<@Nullable Object> cells) {
        Json.object(json, names, cells);
    }

    @Override
    public void finish() {
        json.writeEndArray();
        json.close();
        out.println();
    }
}
