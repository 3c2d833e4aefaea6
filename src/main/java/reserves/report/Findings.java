package reserves.report;

import java.io.PrintWriter;
import java.util.List;
import reserves.store.Run;
import reserves.store.Store;
import tools.jackson.core.JsonGenerator;

/**
 * The summary of a completed run other than a valuation.
 *
 * @param screen the tables for a person
 * @param totals a row for each currency
 * @param data the tables for a script, of which CSV has the first
 * @param views where to look next
 */
record Findings(
        List<String> headlines,
        List<Table> screen,
        Table totals,
        List<Table> data,
        List<String> notes,
        List<String> views) {
    static Findings of(Store store, Run run) {
        return switch (run.subject().job()) {
            case REVALUATION -> new RevaluationFindings(store, run).findings();
            case RUN_OFF -> RunOffFindings.of(store, run);
            case MOVEMENT -> new MovementFindings(store, run).findings();
            case VALUATION -> throw new IllegalArgumentException("A valuation has a summary of its own");
        };
    }

    void printText(Run run, Hints hints, PrintWriter out) {
        if (run.rejectedRows() > 0) {
            out.println(
                    "INCOMPLETE: the figures lack " + Text.count(run.rejectedRows()) + " rejected by the valuation");
        }
        headlines.forEach(line -> out.println(Text.printable(line)));
        screen.forEach(table -> table.printText(out));
        out.println();
        notes.forEach(note -> out.println(Text.printable(note)));
        for (int index = 0; index < views.size(); index++) {
            out.println((index == 0 ? "Next: " : "      ") + hints.query(views.get(index), run.id()));
        }
    }

    /** With several currencies {@code totals} is empty, so that a script written for one fails rather than misleads. */
    void writeJson(JsonGenerator json) {
        json.writeName("totals");
        boolean single = totals.rows().size() == 1;
        Json.object(
                json,
                single ? totals.names() : List.of(),
                single ? totals.rows().get(0) : List.of());
        totals.writeJson(json);
        data.forEach(table -> table.writeJson(json));
        json.writeArrayPropertyStart("notes");
        notes.forEach(json::writeString);
        json.writeEndArray();
    }
}
