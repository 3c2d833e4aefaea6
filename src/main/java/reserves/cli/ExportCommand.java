package reserves.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import reserves.input.InputException;
import reserves.report.Format;
import reserves.report.RowPrinter;
import reserves.report.Text;
import reserves.report.ViewExport;
import reserves.store.Run;
import reserves.store.RunStatus;
import reserves.store.Store;

@Command(name = "export", description = "Writes a run's rows of a view to a CSV file.", sortOptions = false)
final class ExportCommand implements Runnable {
    private final Surroundings surroundings;

    @Parameters(paramLabel = "RUN", description = "A run id, or a job's name for its latest completed run.")
    private String reference = "";

    @Option(names = "--view", paramLabel = "NAME", required = true, description = "As in reinsurance_results.")
    private String view = "";

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "A .csv file, which is replaced.")
    private Path file = Path.of("");

    @Mixin
    private CommonOptions options = new CommonOptions();

    ExportCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public void run() {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv") || Files.isDirectory(file)) {
            throw new InputException("--out " + file, "a view is exported as CSV; name a file that ends in .csv");
        }
        try (Store store = Store.forReading(options.store(surroundings))) {
            Run run = store.runs().resolve(reference);
            String name = view.toLowerCase(Locale.ROOT);
            if (run.status() != RunStatus.COMPLETED && !name.equals("rejected_policies")) {
                throw new InputException(
                        "export", "run " + run.id() + " is not completed, and has no figures; name a completed run");
            }
            report(run, name, write(store, run, name));
        }
    }

    /** Under another name first, so that the file is whole or as it was. */
    private long write(Store store, Run run, String name) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try {
                long rows;
                try (Writer out = Files.newBufferedWriter(draft)) {
                    rows = ViewExport.write(store, run, name, out);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                return rows;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    "--out " + file,
                    "cannot be written; check that the folder exists, may be written to and has space");
        }
    }

    private void report(Run run, String name, long rows) {
        if (run.rejectedRows() > 0 && !name.equals("rejected_policies")) {
            surroundings.err().println("INCOMPLETE: the run lacks " + Text.count(run.rejectedRows()) + " rejected.");
        }
        if (options.format() == Format.TABLE) {
            surroundings
                    .out()
                    .println(Text.printable("Wrote " + Text.count(rows) + (rows == 1 ? " row" : " rows") + " of " + name
                            + " to " + file + "."
                            + (rows == 0
                                    ? " Run " + run.id() + ", a "
                                            + run.subject().job().code() + ", has none."
                                    : "")));
        } else {
            RowPrinter printer = options.format().rows(surroundings.out());
            printer.columns(List.of("run_id", "view", "file", "rows"));
            printer.cells(run.id(), name, file.toString(), rows);
            printer.finish();
        }
    }
}
