package reserves.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import reserves.core.contract.Interest;
import reserves.core.contract.Tariff;
import reserves.core.mortality.Mortality;
import reserves.core.mortality.MortalityTable;

/** One run's tariffs, with the contents of their tables. Equal tables are stored once for all runs. */
public final class Tariffs {
    private record Rate(int age, double qx) {}

    private final Sql sql;
    private final int runId;

    Tariffs(Sql sql, int runId) {
        this.sql = sql;
        this.runId = runId;
    }

    /** The id of the table with this fingerprint, which is stored if it is new. */
    public int saveTable(String fingerprint, String title, String sourceSha256, MortalityTable table) {
        return sql.inTransaction(() -> sql.first(
                        "SELECT table_id FROM rate_table WHERE fingerprint = ?", (row, n) -> row.getInt(1), fingerprint)
                .orElseGet(() -> {
                    int id = sql.nextId("rate_table", "table_id");
                    sql.update(
                            "INSERT INTO rate_table (table_id, fingerprint, title, source_sha256) VALUES (?, ?, ?, ?)",
                            id,
                            fingerprint,
                            title,
                            sourceSha256);
                    double[] rates = table.givenRates();
                    sql.insert(
                            "table_rate",
                            "table_id, age, qx",
                            IntStream.range(0, rates.length).boxed().toList(),
                            (index, cells) ->
                                    cells.add(id).add(table.firstAge() + index).add(rates[index]));
                    return id;
                }));
    }

    public void save(String name, Tariff tariff, int maleTableId, int femaleTableId) {
        sql.update(
                "INSERT INTO run_tariff (run_id, tariff, interest, phi, male_table_id, female_table_id) VALUES (?, ?, ?, ?, ?, ?)",
                runId,
                name,
                tariff.interest().rate(),
                tariff.phi(),
                maleTableId,
                femaleTableId);
    }

    /** The tariffs by name. */
    public SortedMap<String, Tariff> load() {
        Map<Integer, MortalityTable> tables = new HashMap<>();
        SortedMap<String, Tariff> tariffs = new TreeMap<>();
        sql.forEach(
                "SELECT tariff, interest, phi, male_table_id, female_table_id FROM run_tariff WHERE run_id = ?",
                row -> {
                    Mortality mortality = new Mortality(
                            tables.computeIfAbsent(row.getInt(4), this::table),
                            tables.computeIfAbsent(row.getInt(5), this::table));
                    tariffs.put(
                            row.getString(1), new Tariff(new Interest(row.getDouble(2)), mortality, row.getDouble(3)));
                },
                runId);
        return tariffs;
    }

    private MortalityTable table(int id) {
        List<Rate> rates = sql.list(
                "SELECT age, qx FROM table_rate WHERE table_id = ? ORDER BY age",
                (row, n) -> new Rate(row.getInt(1), row.getDouble(2)),
                id);
        return MortalityTable.of(
                rates.get(0).age(), rates.stream().mapToDouble(Rate::qx).toArray());
    }
}
