package reserves.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import reserves.input.job.JobSpec;
import reserves.jobs.Jobs;
import reserves.report.CheckReport;
import reserves.store.Store;

@Command(
        name = "check",
        description = "Reads a job's inputs, says how, and lists their faults. Stores nothing.",
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Surroundings surroundings;

    @Mixin
    private JobOptions job = new JobOptions();

    @Mixin
    private CommonOptions options = new CommonOptions();

    CheckCommand(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    @Override
    public Integer call() {
        JobSpec spec = job.read(surroundings);
        if (!spec.references().isEmpty()) {
            try (Store store = Store.forReading(options.store(surroundings))) {
                new Jobs(store).check(spec, surroundings.err()::println);
            }
        }
        CheckReport report = new CheckReport(spec);
        report.print(options.format(), surroundings.out());
        if (report.isRefused()) {
            return Exit.WRONG_INPUT;
        }
        return report.rejected() == 0 ? Exit.DONE : Exit.ROWS_REJECTED;
    }
}
