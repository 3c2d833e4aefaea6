package reserves.report;

import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reserves.input.InputException;
import reserves.input.Wording;
import reserves.store.Run;
import reserves.store.Store;
import reserves.store.UserQueries;

/** One run's rows of a view, as a CSV file that a spreadsheet may open, each row with the run's seal. */
public final class ViewExport {
    /** What a spreadsheet would take for the start of a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private ViewExport() {}

    /** Returns the number of rows. */
    public static long write(Store store, Run run, String view, Writer file) {
        List<String> views = store.userQueries().viewsOfRuns();
        if (!views.contains(view)) {
            throw new InputException(
                    "--view", Wording.quote(view) + " is no view of a run; " + Wording.choose(view, views));
        }
        Guarded rows = new Guarded(new CsvRows(file), run.seal());
        store.userQueries().rowsOfRun(view, run.id(), rows);
        return rows.count;
    }

    private static final class Guarded implements UserQueries.Receiver {
        private final RowPrinter target;
        private final @Nullable String seal;
        private long count;

        Guarded(RowPrinter target, @Nullable String seal) {
            this.target = target;
            this.seal = seal;
        }

        @Override
        public void columns(List<String> names) {
            target.columns(Stream.concat(names.stream(), Stream.of("run_seal")).toList());
        }

        @Override
        public void row(List<@Nullable Object> cells) {
            cells.replaceAll(
                    cell -> cell instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : cell);
            cells.add(seal);
            target.row(cells);
            count++;
        }
    }
}
