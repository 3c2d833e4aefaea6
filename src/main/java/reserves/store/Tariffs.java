package reserves.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import reserves.core.contract.AgeRule;
import reserves.core.contract.Costs;
import reserves.core.contract.Interest;
import reserves.core.contract.Tariff;
import reserves.core.mortality.Mortality;
import reserves.core.mortality.MortalityTable;
import reserves.core.mortality.Rate;

/** One run's tariffs, with the contents of their tables. Equal tables are stored once for all runs. */
public final class Tariffs {
    private static final String COLUMNS = """
            run_id, tariff, interest, phi, male_table_id, female_table_id, alpha, alpha_base, zillmer, beta, gamma,
            premium_basis, age_rule""";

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
                    sql.insert(
                            "table_rate",
                            "table_id, kind, age, step, rate",
                            table.rates(),
                            (rate, cells) -> cells.add(id)
                                    .add(Codes.of(rate.kind()))
                                    .add(rate.age())
                                    .add(rate.step())
                                    .add(rate.value()));
                    return id;
                }));
    }

    public void save(String name, Tariff saved, int maleTableId, int femaleTableId) {
        sql.insert("run_tariff", COLUMNS, List.of(saved), (tariff, cells) -> {
            Costs costs = tariff.costs();
            cells.add(runId)
                    .add(name)
                    .add(tariff.interest().rate())
                    .add(tariff.phi())
                    .add(maleTableId)
                    .add(femaleTableId);
            cells.add(costs.alpha())
                    .add(Codes.of(costs.alphaBase()))
                    .add(costs.zillmer())
                    .add(costs.beta())
                    .add(costs.gamma());
            cells.add(Codes.of(tariff.premiumBasis())).add(Codes.of(tariff.ageRule()));
        });
    }

    /** The tariffs by name. */
    public SortedMap<String, Tariff> load() {
        Map<Integer, MortalityTable> tables = new HashMap<>();
        SortedMap<String, Tariff> tariffs = new TreeMap<>();
        sql.forEach(
                "SELECT " + COLUMNS + " FROM run_tariff WHERE run_id = ?",
                row -> tariffs.put(
                        row.getString("tariff"),
                        new Tariff(
                                new Interest(row.getDouble("interest")),
                                new Mortality(
                                        tables.computeIfAbsent(row.getInt("male_table_id"), this::table),
                                        tables.computeIfAbsent(row.getInt("female_table_id"), this::table)),
                                row.getDouble("phi"),
                                new Costs(
                                        row.getDouble("alpha"),
                                        Codes.parse(Costs.Base.class, row.getString("alpha_base")),
                                        row.getDouble("zillmer"),
                                        row.getDouble("beta"),
                                        row.getDouble("gamma")),
                                Codes.parse(Tariff.PremiumBasis.class, row.getString("premium_basis")),
                                Codes.parse(AgeRule.class, row.getString("age_rule")))),
                runId);
        return tariffs;
    }

    private MortalityTable table(int id) {
        return MortalityTable.of(sql.list(
                "SELECT kind, age, step, rate FROM table_rate WHERE table_id = ?",
                (row, n) -> new Rate(
                        Codes.parse(Rate.Kind.class, row.getString(1)), row.getInt(2), row.getInt(3), row.getDouble(4)),
                id));
    }
}
