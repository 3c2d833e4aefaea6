package reserves.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.DigestUtils;

/** What a run has stored, in a form that is the same for any run of the same figures on either database. */
public final class Figures {
    private static final Map<String, String> VIEWS = Map.of(
            "valuation",
                    "policy_results policy_helpers excluded_policies rejected_policies group_results group_outlooks reinsurance_results",
            "revaluation", "revaluation_results revaluation_totals",
            "movement", "movement_results movement_totals movement_mortality movement_exits",
            "surplus", "surplus_policies surplus_totals");

    private Figures() {}

    /** For each of the job's views, the number of rows and their hash. The run must be completed. */
    public static Map<String, String> of(Workspace workspace, int runId) {
        String ofRun = " where run_id = " + runId;
        String job = workspace
                .column("select job from runs" + ofRun + " and status = 'COMPLETED'")
                .get(0);
        Map<String, String> figures = new TreeMap<>();
        for (String view : VIEWS.get(job).split(" ")) {
            String columns = Stream.of(workspace
                            .csv("select * from " + view + " where false")
                            .strip()
                            .split(","))
                    .filter(column -> !column.matches("(.*_)?(run|row)_id"))
                    .collect(Collectors.joining(", "));
            List<String> rows = workspace
                    .csv("select " + columns + " from " + view + ofRun)
                    .lines()
                    .sorted()
                    .toList();
            figures.put(
                    view,
                    (rows.size() - 1) + " rows, "
                            + DigestUtils.md5DigestAsHex(String.join("\n", rows).getBytes(UTF_8)));
        }
        return figures;
    }
}
