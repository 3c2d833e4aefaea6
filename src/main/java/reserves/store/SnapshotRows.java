package reserves.store;

import java.util.ArrayList;
import java.util.List;
import reserves.core.contract.PortfolioRow;

/** The rows of one stored portfolio. */
public final class SnapshotRows {
    private static final String IDS = """
            SELECT policy_key, policy_id FROM policy WHERE policy_key BETWEEN ?1 AND ?2
            UNION ALL
            SELECT policy_key, policy_id FROM row_fault WHERE policy_key BETWEEN ?1 AND ?2 AND fault_no = 0""";

    /** A row's policy id, whether or not the row is sound. */
    public record RowId(int line, String policyId) {}

    private final Sql sql;
    private final int snapshotId;

    SnapshotRows(Sql sql, int snapshotId) {
        this.sql = sql;
        this.snapshotId = snapshotId;
    }

    /** Stores the rows that follow {@code afterLine}, and moves the snapshot's position and totals with them. */
    public void append(int afterLine, List<PortfolioRow> rows) {
        List<PortfolioRow.Sound> sound = new ArrayList<>(rows.size());
        FaultRows faults = new FaultRows("row_fault", "policy_key");
        long faultySumInsured = 0;
        for (PortfolioRow row : rows) {
            if (row instanceof PortfolioRow.Sound policy) {
                sound.add(policy);
            } else if (row instanceof PortfolioRow.Faulty faulty) {
                faults.add(Keys.of(snapshotId, row.line()), row.policyId(), faulty.faults());
                faultySumInsured += row.sumInsured();
            }
        }
        long faultySum = faultySumInsured;
        sql.atomically(() -> {
            sql.updateOne(
                    """
                    UPDATE snapshot SET last_line = ?, rows_read = rows_read + ?,
                        sum_insured_read = sum_insured_read + ?, faulty_sum_insured = faulty_sum_insured + ?
                    WHERE snapshot_id = ? AND last_line = ? AND NOT complete""",
                    rows.get(rows.size() - 1).line(),
                    rows.size(),
                    rows.stream().mapToLong(PortfolioRow::sumInsured).reduce(0, Math::addExact),
                    faultySum,
                    snapshotId,
                    afterLine);
            sql.insert(
                    "policy",
                    PolicyColumns.NAMES,
                    sound,
                    (row, cells) -> PolicyColumns.bind(row.policy(), cells.add(Keys.of(snapshotId, row.line()))));
            faults.insert(sql);
        });
    }

    /** The policies on these lines, in the order of their lines. */
    public List<PortfolioRow.Sound> policies(int firstLine, int lastLine) {
        return sql.list(
                "SELECT " + PolicyColumns.NAMES + " FROM policy WHERE policy_key BETWEEN ? AND ? ORDER BY policy_key",
                (row, n) -> new PortfolioRow.Sound(Keys.line(row.getLong(1)), PolicyColumns.read(row)),
                Keys.of(snapshotId, firstLine),
                Keys.of(snapshotId, lastLine));
    }

    /** Whether a policy's start is given in months, which hold at one date only. */
    public boolean hasElapsedMonths() {
        return sql.first(
                        "SELECT 1 FROM policy WHERE policy_key BETWEEN ? AND ? AND start_date IS NULL LIMIT 1",
                        (row, n) -> true,
                        Keys.first(snapshotId),
                        Keys.last(snapshotId))
                .isPresent();
    }

    /** The ids on these lines, in no order. */
    public List<RowId> ids(int firstLine, int lastLine) {
        return sql.list(
                IDS,
                (row, n) -> new RowId(Keys.line(row.getLong(1)), row.getString(2)),
                Keys.of(snapshotId, firstLine),
                Keys.of(snapshotId, lastLine));
    }

    public long countFaulty() {
        return sql.first(
                        "SELECT COUNT(*) FROM row_fault WHERE policy_key BETWEEN ? AND ? AND fault_no = 0",
                        (row, n) -> row.getLong(1),
                        Keys.first(snapshotId),
                        Keys.last(snapshotId))
                .orElseThrow();
    }
}
