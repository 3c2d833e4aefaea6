package reserves.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import reserves.core.contract.Product;
import reserves.core.helpers.FHelpers;
import reserves.core.helpers.PhiZone;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.Tally;

/** Reads back what one run stored for its policies. */
public final class Results {
    /** One fault of a rejected row. */
    public record Rejection(int line, String policyId, String field, String reason) {}

    /** The number of rejected rows with a fault in one field. */
    public record RejectedField(String field, long rows) {}

    private static final int LINES_PER_PAGE = 20_000;

    private final Sql sql;
    private final int runId;

    Results(Sql sql, int runId) {
        this.sql = sql;
        this.runId = runId;
    }

    /**
     * Hands over every valued policy in the order of the lines.
     *
     * @param afterPage is told now and then how many more lines have been read
     */
    public void forEachValued(int lastLine, Consumer<Outcome.Valued> receiver, IntConsumer afterPage) {
        Map<Integer, HelperSet> helpers = new HashMap<>();
        LinePages.forEach(
                lastLine,
                LINES_PER_PAGE,
                (first, last) -> sql.forEach(
                        "SELECT " + ResultWriter.HELPER_COLUMNS + " FROM helper_set WHERE helper_key BETWEEN ? AND ?",
                        row -> helpers.put(Keys.line(row.getLong(1)), helperSet(row)),
                        Keys.of(runId, first),
                        Keys.of(runId, last)));
        LinePages.forEach(lastLine, LINES_PER_PAGE, (first, last) -> {
            sql.forEach(
                    "SELECT " + ResultWriter.RESULT_COLUMNS
                            + " FROM policy_result WHERE result_key BETWEEN ? AND ? ORDER BY result_key",
                    row -> receiver.accept(new Outcome.Valued(
                            Keys.line(row.getLong(1)),
                            values(row),
                            requireNonNull(helpers.get(row.getInt(2)), "A stored result lacks its helper numbers"))),
                    Keys.of(runId, first),
                    Keys.of(runId, last));
            afterPage.accept(last - first + 1);
        });
    }

    private static PolicyValues values(ResultSet row) throws SQLException {
        return new PolicyValues(
                row.getDouble(3),
                row.getBoolean(4),
                row.getLong(5),
                PartsColumns.read(row, 6),
                PartsColumns.read(row, 9),
                row.getLong(12),
                row.getObject(13, Long.class),
                row.getObject(14, Long.class));
    }

    private static HelperSet helperSet(ResultSet row) throws SQLException {
        return new HelperSet(
                row.getString(2),
                Product.ofCode(row.getString(3)).orElseThrow(),
                row.getBoolean(4),
                row.getObject(5) == null ? null : new FHelpers(row.getDouble(5), row.getDouble(6), row.getDouble(7)),
                row.getObject(8) == null
                        ? null
                        : new PhiZone(
                                row.getInt(8),
                                row.getInt(9),
                                row.getDouble(10),
                                row.getDouble(11),
                                row.getDouble(12),
                                row.getDouble(13)));
    }

    /** The stored policies left out for this reason, with their sum insured. */
    public Tally excluded(Exclusion reason) {
        return sql.first(
                        "SELECT COUNT(*), SUM(sum_insured) FROM policy_exclusion WHERE result_key BETWEEN ? AND ? AND reason = ?",
                        (row, n) -> new Tally(row.getLong(1), row.getLong(2)),
                        Keys.first(runId),
                        Keys.last(runId),
                        reason.code())
                .orElseThrow();
    }

    /** The faults on the first lines that have any. */
    public List<Rejection> rejections(int limit) {
        return sql.list(
                "SELECT line, policy_id, field, reason FROM rejected_policies WHERE run_id = ? ORDER BY line, field LIMIT ?",
                (row, n) -> new Rejection(row.getInt(1), row.getString(2), row.getString(3), row.getString(4)),
                runId,
                limit);
    }

    /** The fields at fault, the most frequent first. */
    public List<RejectedField> rejectedFields() {
        return sql.list(
                "SELECT field, COUNT(*) AS faults FROM rejected_policies WHERE run_id = ? GROUP BY field ORDER BY faults DESC, field",
                (row, n) -> new RejectedField(row.getString(1), row.getLong(2)),
                runId);
    }
}
