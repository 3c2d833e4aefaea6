package reserves.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reserves.testing.WorkspaceTest;
import tools.jackson.databind.JsonNode;

class CompareTest extends WorkspaceTest {
    private static final String TARIFF = "  T: {interest: 0, mortality: {makeham: {a: 0, b: 0, c: 1}}}";

    private static String saver(String id, int sum) {
        return id + ",T,endowment,M,30,2020-01-01,10,," + sum;
    }

    @BeforeEach
    void valueTwice() {
        work.portfolio(saver("same", 1000), saver("gone", 3000), saver("raised", 1000), saver("spoilt", 10));
        work.reserves("run", work.job(TARIFF)).expect(0);
        work.portfolio(saver("raised", 5000), saver("added", 2000), saver("same", 1000), saver("spoilt", -10));
        work.reserves("run", work.job(TARIFF), "--set", "tariffs.T.beta=3%", "--set", "max-rejected=1")
                .expect(3);
    }

    @Test
    void twoValuationsDifferInSettingsPoliciesAndTotals() {
        JsonNode changes = work.reserves("compare", "1", "test", "--top", "2", "--format", "json")
                .expect(0)
                .json();
        assertThat(changes.get("settings").findValuesAsString("setting"))
                .containsExactly("max-rejected", "portfolio", "tariffs.T.beta");
        assertThat(changes.at("/settings/2/b").asString()).isEqualTo("0.03");
        assertThat(changes.get("rows").findValuesAsString("rows")).containsExactly("1", "1", "1", "1", "1");
        assertThat(changes.at("/tariffs/0/balance_reserve_change").asDouble()).isEqualTo(2400 + 1200 - 1800 - 6);
        assertThat(changes.get("movers").findValuesAsString("policy_id")).containsExactly("raised", "gone");
        assertThat(work.reserves("compare", "1", "2").expect(0).out())
                .containsPattern("raised +600.00 +3,000.00 +2,400.00 +altered +sum_insured");
        assertThat(work.reserves("compare", "1", "2", "--policies", "--format", "csv")
                        .expect(0)
                        .out()
                        .lines()
                        .skip(1))
                .containsExactly(
                        ",gone,1800.00,,-1800.00,gone,",
                        ",raised,600.00,3000.00,2400.00,altered,sum_insured",
                        ",spoilt,6.00,,-6.00,rejected,",
                        ",added,,1200.00,1200.00,added,");
    }

    @Test
    void otherRunsCompareByTheirMainTableAndOnlyWithTheirKind() {
        work.run("run-off", "base: 1\nyears: 1").expect(0);
        work.run("run-off", "base: 2\nyears: 1").expect(3);
        assertThat(work.reserves("compare", "3", "4", "--format", "csv")
                        .expect(0)
                        .out())
                .contains("1,phi_reserve,3507.00,5600.00,2093.00");
        assertThat(work.reserves("compare", "3", "3").expect(0).out())
                .contains("The settings and inputs are the same.", "The figures are the same.");
        assertThat(work.reserves("compare", "1", "3").expect(2).err()).contains("name two runs of one kind");
    }
}
