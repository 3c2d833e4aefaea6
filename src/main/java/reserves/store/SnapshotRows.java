package reserves.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import reserves.core.contract.Contract;
import reserves.core.contract.Policy;
import reserves.core.contract.PortfolioRow;
import reserves.core.contract.Product;
import reserves.core.mortality.Sex;

/** The rows of one stored portfolio. */
public final class SnapshotRows {
    private static final String POLICY_COLUMNS =
            "policy_key, policy_id, tariff, product, sex, entry_age, term, premium_term, start_date, sum_insured";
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
            sql.insert("policy", POLICY_COLUMNS, sound, this::bind);
            faults.insert(sql);
        });
    }

    private void bind(PortfolioRow.Sound row, Sql.Cells cells) {
        Policy policy = row.policy();
        Contract contract = policy.contract();
        Sex sex = contract.sex();
        cells.add(Keys.of(snapshotId, row.line()))
                .add(policy.id())
                .add(policy.tariff())
                .add(contract.product().code())
                .add(sex == null ? null : sex.code())
                .add(contract.entryAge())
                .add(contract.term())
                .add(contract.premiumTerm())
                .add(policy.startDate())
                .add(policy.sumInsured());
    }

    /** The policies on these lines, in the order of their lines. */
    public List<PortfolioRow.Sound> policies(int firstLine, int lastLine) {
        return sql.list(
                "SELECT " + POLICY_COLUMNS + " FROM policy WHERE policy_key BETWEEN ? AND ? ORDER BY policy_key",
                (row, n) -> policy(row),
                Keys.of(snapshotId, firstLine),
                Keys.of(snapshotId, lastLine));
    }

    private static PortfolioRow.Sound policy(ResultSet row) throws SQLException {
        String sex = row.getString(5);
        Contract contract = new Contract(
                Product.ofCode(row.getString(4)).orElseThrow(),
                sex == null ? null : Sex.ofCode(sex).orElseThrow(),
                row.getInt(6),
                row.getObject(7, Integer.class),
                row.getObject(8, Integer.class));
        return new PortfolioRow.Sound(
                Keys.line(row.getLong(1)),
                new Policy(
                        row.getString(2),
                        row.getString(3),
                        contract,
                        row.getObject(9, LocalDate.class),
                        row.getLong(10)));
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
