package reserves.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import reserves.core.contract.Product;
import reserves.core.helpers.FSums;
import reserves.core.helpers.PhiSums;
import reserves.core.valuation.Estimate;
import reserves.core.valuation.GroupValues;
import reserves.core.valuation.Tally;
import reserves.core.valuation.Totals;

/** One run's groups of equal tariff, product and completed years. */
public final class Groups {
    public record Key(String tariff, Product product, int elapsedYears) {}

    /**
     * A group.
     *
     * @param closingRatePolicies the policies that rely on a rate that closes their table
     */
    public record Row(Key key, long closingRatePolicies, GroupValues values) {}

    private static final String COLUMNS = """
            run_id, tariff, product, elapsed_years, closing_rate_policies, mean_elapsed, policies, sum_insured,
            savings_premium, risk_premium, survival_premium, savings_reserve, risk_reserve, survival_reserve,
            sum_at_risk, f_sum_g, f_sum_h, f_sum_g_negative, f_sum_h_negative, phi_sum_k, phi_sum_g, phi_sum_h,
            f_reserve, f_carried_policies, f_carried_reserve,
            fixed_phi_reserve, fixed_phi_carried_policies, fixed_phi_carried_reserve,
            phi_reserve, phi_carried_policies, phi_carried_reserve""";

    private final Sql sql;
    private final int runId;

    Groups(Sql sql, int runId) {
        this.sql = sql;
        this.runId = runId;
    }

    /** Stores the groups in place of any that an earlier attempt left. */
    public void replace(List<Row> groups) {
        sql.atomically(() -> {
            sql.update("DELETE FROM group_result WHERE run_id = ?", runId);
            sql.insert("group_result", COLUMNS, groups, this::bind);
        });
    }

    private void bind(Row group, Sql.Cells cells) {
        Key key = group.key();
        GroupValues values = group.values();
        Totals exact = values.exact();
        FSums f = values.fSums();
        PhiSums phi = values.phiSums();
        cells.add(runId).add(key.tariff()).add(key.product().code()).add(key.elapsedYears());
        cells.add(group.closingRatePolicies())
                .add(values.meanElapsed())
                .add(exact.policies())
                .add(exact.sumInsured());
        PartsColumns.bind(exact.premiumIncome(), cells);
        PartsColumns.bind(exact.reserve(), cells);
        cells.add(exact.sumAtRisk()).add(f.g()).add(f.h()).add(f.gNegative()).add(f.hNegative());
        cells.add(phi.k()).add(phi.g()).add(phi.h());
        for (Estimate method : List.of(values.fMethod(), values.fixedPhi(), values.phiMethod())) {
            cells.add(method.reserve())
                    .add(method.carried().count())
                    .add(method.carried().amount());
        }
    }

    public List<Row> all() {
        return sql.list("SELECT " + COLUMNS + " FROM group_result WHERE run_id = ?", (row, n) -> group(row), runId);
    }

    private static Row group(ResultSet row) throws SQLException {
        return new Row(
                new Key(
                        row.getString("tariff"),
                        Product.ofCode(row.getString("product")).orElseThrow(),
                        row.getInt("elapsed_years")),
                row.getLong("closing_rate_policies"),
                new GroupValues(
                        new Totals(
                                row.getLong("policies"),
                                row.getLong("sum_insured"),
                                PartsColumns.read(row, row.findColumn("savings_premium")),
                                PartsColumns.read(row, row.findColumn("savings_reserve")),
                                row.getLong("sum_at_risk")),
                        row.getDouble("mean_elapsed"),
                        new FSums(
                                row.getDouble("f_sum_g"),
                                row.getDouble("f_sum_h"),
                                row.getDouble("f_sum_g_negative"),
                                row.getDouble("f_sum_h_negative")),
                        new PhiSums(row.getDouble("phi_sum_k"), row.getDouble("phi_sum_g"), row.getDouble("phi_sum_h")),
                        estimate(row, "f"),
                        estimate(row, "fixed_phi"),
                        estimate(row, "phi")));
    }

    private static Estimate estimate(ResultSet row, String method) throws SQLException {
        return new Estimate(
                row.getLong(method + "_reserve"),
                new Tally(row.getLong(method + "_carried_policies"), row.getLong(method + "_carried_reserve")));
    }
}
