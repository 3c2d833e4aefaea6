package reserves.store;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import reserves.core.contract.AgeRule;
import reserves.core.contract.Costs;
import reserves.core.contract.Interest;
import reserves.core.contract.Tariff;

/** One run's tariffs. */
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

    public void save(String name, Tariff saved, RateTables.Ids tables) {
        sql.insert("run_tariff", COLUMNS, List.of(saved), (tariff, cells) -> {
            Costs costs = tariff.costs();
            cells.add(runId)
                    .add(name)
                    .add(tariff.interest().rate())
                    .add(tariff.phi())
                    .add(tables.male())
                    .add(tables.female());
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
        RateTables tables = new RateTables(sql);
        SortedMap<String, Tariff> tariffs = new TreeMap<>();
        sql.forEach(
                "SELECT " + COLUMNS + " FROM run_tariff WHERE run_id = ?",
                row -> tariffs.put(
                        row.getString("tariff"),
                        new Tariff(
                                new Interest(row.getDouble("interest")),
                                tables.mortality(row.getInt("male_table_id"), row.getInt("female_table_id")),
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
}
