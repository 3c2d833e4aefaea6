package reserves.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import reserves.core.contract.Product;
import reserves.core.helpers.FHelpers;
import reserves.core.helpers.PhiZone;
import reserves.core.valuation.Booked;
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

    /** Reads the valued policies of any range of lines, in their order. It may be used by several threads at once. */
    public interface Pages {
        List<Outcome.Valued> read(int firstLine, int lastLine);
    }

    /** Loads the helper sets of the lines through {@code lastLine}, which the pages share. */
    public Pages valued(int lastLine) {
        Map<Integer, HelperSet> helpers = new HashMap<>();
        LinePages.forEach(
                lastLine,
                LINES_PER_PAGE,
                (first, last) -> sql.forEach(
                        "SELECT " + ResultWriter.HELPER_COLUMNS + " FROM helper_set WHERE helper_key BETWEEN ? AND ?",
                        row -> helpers.put(Keys.line(row.getLong(1)), helperSet(row)),
                        Keys.of(runId, first),
                        Keys.of(runId, last)));
        return (first, last) -> sql.list(
                "SELECT " + ResultWriter.RESULT_COLUMNS
                        + " FROM policy_result WHERE result_key BETWEEN ? AND ? ORDER BY result_key",
                (row, n) -> new Outcome.Valued(
                        Keys.line(row.getLong(1)),
                        values(row),
                        requireNonNull(helpers.get(row.getInt(2)), "A stored result lacks its helper numbers"),
                        row.getObject(22, Boolean.class),
                        null),
                Keys.of(runId, first),
                Keys.of(runId, last));
    }

    private static PolicyValues values(ResultSet row) throws SQLException {
        return new PolicyValues(
                row.getDouble(3),
                row.getBoolean(4),
                row.getInt(15),
                row.getLong(5),
                PartsColumns.read(row, 6),
                PartsColumns.read(row, 9),
                row.getLong(12),
                row.getLong(16),
                row.getObject(13, Long.class),
                row.getObject(14, Long.class),
                row.getObject(23, Long.class),
                new Booked(row.getLong(17), row.getLong(18), row.getLong(19), row.getLong(20), row.getLong(21)));
    }

    private static HelperSet helperSet(ResultSet row) throws SQLException {
        return new HelperSet(
                row.getString(14),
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
