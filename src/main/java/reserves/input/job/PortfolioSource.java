package reserves.input.job;

import java.util.List;
import reserves.input.InputFile;

/** Where a job's policies come from. */
public sealed interface PortfolioSource {
    /** A file, with those of its headings that are not read. */
    record FromFile(InputFile file, List<String> ignoredColumns) implements PortfolioSource {}

    /** A stored run, by its id or by its job's name. */
    record FromRun(RunReference run) implements PortfolioSource {}
}
