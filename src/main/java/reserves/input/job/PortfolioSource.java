package reserves.input.job;

import java.util.List;
import reserves.input.InputFile;

/** Where a job's policies come from. */
public sealed interface PortfolioSource {
    /** @param ignoredColumns the file's headings that are not read */
    record FromFile(InputFile file, List<String> ignoredColumns) implements PortfolioSource {}

    /**
     * @param run a run's id, or a job's name for its latest completed run
     */
    record FromRun(String run) implements PortfolioSource {}
}
