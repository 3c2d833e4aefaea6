package reserves.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reserves.core.contract.DayCount;
import reserves.core.valuation.PremiumTolerance;
import reserves.core.valuation.Tally;

/** The stored runs and their status. */
public final class Runs {
    private static final String SELECT = """
            SELECT r.run_id, name, job, status, forced, started_at, failure,
                   snapshot_id, valuation_date, day_count, max_rejected, tolerance, premium_tolerance, premium_tolerance_share,
                   valued, valued_sum_insured, matured, matured_sum_insured,
                   not_started, not_started_sum_insured, rejected, rejected_sum_insured
            FROM run r
            JOIN valuation v ON v.run_id = r.run_id
            LEFT JOIN reconciliation c ON c.run_id = r.run_id
            """;

    private final Sql sql;

    Runs(Sql sql) {
        this.sql = sql;
    }

    public int createValuation(
            String fingerprint, boolean forced, String name, int calculationVersion, ValuationSettings settings) {
        return sql.inTransaction(() -> {
            int id = sql.nextId("run", "run_id");
            sql.update("""
                    INSERT INTO run (run_id, fingerprint, forced, name, job, calculation_version, status, started_at)
                    VALUES (?, ?, ?, ?, 'valuation', ?, 'RUNNING', ?)""", id, fingerprint, forced, name, calculationVersion, now());
            sql.update(
                    """
                    INSERT INTO valuation
                        (run_id, snapshot_id, valuation_date, day_count, max_rejected, tolerance,
                         premium_tolerance, premium_tolerance_share, result_base, policy_base)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    id,
                    settings.snapshotId(),
                    settings.date(),
                    settings.dayCount().code(),
                    settings.maxRejected(),
                    settings.tolerance(),
                    settings.premiumTolerance().cents(),
                    settings.premiumTolerance().share(),
                    Keys.first(id),
                    Keys.first(settings.snapshotId()));
            return id;
        });
    }

    public List<Run> all() {
        return sql.list(SELECT + "ORDER BY r.run_id", Runs::run);
    }

    public Run get(int id) {
        return latest("r.run_id = ?", id).orElseThrow();
    }

    /** The latest run of these settings and inputs. */
    public Optional<Run> latestWith(String fingerprint) {
        return latest("fingerprint = ?", fingerprint);
    }

    /** The run with this id, or the latest completed run of this name. */
    public Run resolve(String reference) {
        boolean isId = reference.matches("\\d{1,9}");
        Optional<Run> run = isId
                ? latest("r.run_id = ?", Integer.parseInt(reference))
                : latest("name = ? AND status = 'COMPLETED'", reference);
        return run.orElseThrow(() -> StoreException.wrongRequest(
                "The store has no " + (isId ? "run " + reference : "completed run named '" + reference + "'")
                        + "; 'reserves runs' lists the runs."));
    }

    private Optional<Run> latest(String condition, Object argument) {
        return sql.first(SELECT + "WHERE " + condition + " ORDER BY r.run_id DESC LIMIT 1", Runs::run, argument);
    }

    /** Changes the status of a run that has not reached a final one; such a run stays as it is. */
    public void setStatus(int id, RunStatus status, @Nullable String failure) {
        sql.update("""
                UPDATE run SET status = ?, failure = ?, completed_at = ?
                WHERE run_id = ? AND status IN ('RUNNING', 'INTERRUPTED', 'FAILED')""", status.name(), failure, status == RunStatus.COMPLETED ? now() : null, id);
    }

    public void saveReconciliation(int id, Reconciliation rows) {
        sql.insert("reconciliation", """
                run_id, valued, valued_sum_insured, matured, matured_sum_insured,
                not_started, not_started_sum_insured, rejected, rejected_sum_insured""", List.of(rows), (row, cells) -> {
            cells.add(id);
            for (Tally tally : List.of(row.valued(), row.matured(), row.notStarted(), row.rejected())) {
                cells.add(tally.count()).add(tally.amount());
            }
        });
    }

    boolean anyRunning() {
        return latest("status = ?", RunStatus.RUNNING.name()).isPresent();
    }

    void markRunningAsInterrupted() {
        sql.update("UPDATE run SET status = 'INTERRUPTED' WHERE status = 'RUNNING'");
    }

    private static OffsetDateTime now() {
        return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.SECONDS);
    }

    private static Run run(ResultSet row, int number) throws SQLException {
        return new Run(
                row.getInt("run_id"),
                row.getString("name"),
                row.getString("job"),
                RunStatus.valueOf(row.getString("status")),
                row.getBoolean("forced"),
                row.getObject("started_at", OffsetDateTime.class),
                row.getString("failure"),
                new ValuationSettings(
                        row.getInt("snapshot_id"),
                        row.getObject("valuation_date", LocalDate.class),
                        DayCount.ofCode(row.getString("day_count")),
                        row.getInt("max_rejected"),
                        row.getObject("tolerance", Double.class),
                        new PremiumTolerance(
                                row.getLong("premium_tolerance"), row.getDouble("premium_tolerance_share"))),
                row.getObject("valued") == null
                        ? null
                        : new Reconciliation(
                                tally(row, "valued"),
                                tally(row, "matured"),
                                tally(row, "not_started"),
                                tally(row, "rejected")));
    }

    private static Tally tally(ResultSet row, String name) throws SQLException {
        return new Tally(row.getLong(name), row.getLong(name + "_sum_insured"));
    }
}
