package reserves.report.html;

import java.util.ArrayList;
import java.util.List;
import reserves.report.Findings;
import reserves.store.JobKind;
import reserves.store.Run;
import reserves.store.RunStatus;
import reserves.store.Store;

/** A completed run's figures and charts. */
public final class Overview {
    private Overview() {}

    /** Nothing for a run that is not completed. */
    public static List<Chapter> of(Store store, Run run, Links links) {
        if (run.status() != RunStatus.COMPLETED) {
            return List.of();
        }
        if (run.subject().job() == JobKind.VALUATION) {
            return new ValuationOverview(store, run, links).chapters();
        }
        Findings findings = Findings.of(store, run);
        List<Chapter> chapters = new ArrayList<>(List.of(Chapter.of("", new Block.Prose(findings.headlines(), false))));
        if (run.subject().baseRunId() == null) {
            chapters.add(StudyCharts.of(run.subject().job(), findings));
        } else {
            chapters.addAll(BookCharts.of(store, run, findings));
        }
        chapters.add(new Chapter(
                "Figures", "", findings.screen().stream().<Block>map(Grid::of).toList()));
        chapters.add(Chapter.of("Notes", new Block.Prose(findings.notes(), false)));
        return chapters;
    }
}
