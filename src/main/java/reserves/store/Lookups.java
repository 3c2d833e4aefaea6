package reserves.store;

import java.util.List;
import java.util.OptionalInt;

/** Finds a valuation's policies. */
public final class Lookups {
    private final Sql sql;
    private final int runId;

    Lookups(Sql sql, int runId) {
        this.sql = sql;
        this.runId = runId;
    }
    /** The first line with this id, whatever became of it. Space around an id does not count. */
    public OptionalInt lineOf(String policyId) {
        Book book = new Book(sql, runId);
        return book.rows().ids(Lines.between(1, book.lastLine())).stream()
                .filter(row -> row.policyId().strip().equals(policyId.strip()))
                .mapToInt(SnapshotRows.RowId::line)
                .findFirst();
    }
    /** Some of a group's lines, in their order. */
    public List<Integer> linesOf(Groups.Key group, int skip, int limit) {
        return sql.list(
                "SELECT line FROM policy_results WHERE run_id = ? AND COALESCE(currency, '') = ? AND tariff = ? AND product = ? AND FLOOR(elapsed) = ? ORDER BY line LIMIT ? OFFSET ?",
                (row, n) -> row.getInt(1),
                runId,
                group.currency(),
                group.tariff(),
                group.product().code(),
                group.elapsedYears(),
                limit,
                skip);
    }
}
