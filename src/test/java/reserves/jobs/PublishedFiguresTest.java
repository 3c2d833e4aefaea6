package reserves.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reserves.testing.Reference;
import reserves.testing.Row;
import reserves.testing.WorkspaceTest;
import tools.jackson.databind.JsonNode;

/** The papers' and another system's figures, through the real job on the real tables. */
class PublishedFiguresTest extends WorkspaceTest {
    /** An endowment whose anniversary {@code t} is the balance date. */
    private static String endowment(int id, String tariff, Row example, String sum) {
        return String.join(
                ",",
                "" + id,
                tariff,
                "endowment",
                "",
                example.text("x"),
                2026 - example.whole("t") + "-01-01",
                example.text("n"),
                "",
                sum);
    }

    private static String tariff(String name, Row example, String more) {
        return "  " + name + ": {interest: " + example.text("interest") + ", mortality: '"
                + Reference.table(example.text("table")) + "'" + more + "}";
    }

    private List<Row> value(List<Row> examples, IntFunction<String> policy, Function<Row, String> tariff) {
        work.portfolio(IntStream.range(0, examples.size()).mapToObj(policy).toArray(String[]::new));
        work.reserves("run", work.job(examples.stream().map(tariff).distinct().collect(Collectors.joining("\n"))))
                .expect(0);
        List<Row> results = work.query("select * from policy_results order by line");
        assertThat(results).hasSameSizeAs(examples);
        return results;
    }

    @Test
    void jecklinAndStricklersExamples() {
        List<Row> examples = Reference.expected("jecklin-strickler.csv").stream()
                .filter(row -> row.whole("example") <= 3)
                .toList();
        assertThat(examples).hasSize(26);
        List<Row> results = value(
                examples,
                i -> endowment(i, "E" + examples.get(i).text("example"), examples.get(i), "1000000"),
                example -> tariff("E" + example.text("example"), example, ", phi: " + example.text("phi")));
        List<Row> groups = work.query("select * from group_results order by tariff, elapsed_years");
        for (int i = 0; i < examples.size(); i++) {
            Row paper = examples.get(i);
            // Each policy is alone in its group, so the group formulas must give the same.
            for (Row ours : List.of(results.get(i), groups.get(i))) {
                assertThat(ours.number("net_reserve") / 1000)
                        .as("%s", paper)
                        .isCloseTo(paper.number("exact"), within(0.02));
                assertThat(ours.number("f_reserve") / 1000)
                        .as("%s", paper)
                        .isCloseTo(paper.number("f_method"), within(0.02));
                assertThat(ours.number("phi_reserve") / 1000)
                        .as("%s", paper)
                        .isCloseTo(paper.number("phi_method"), within(0.02));
            }
        }
    }

    @Test
    void wenksTable3() {
        List<Row> examples = Reference.expected("wenk-table-3.csv");
        assertThat(examples).hasSize(18);
        List<Row> results = value(
                examples,
                i -> endowment(
                        i,
                        "W" + examples.get(i).text("interest"),
                        examples.get(i),
                        examples.get(i).text("sum_insured")),
                example -> tariff("W" + example.text("interest"), example, ""));
        for (int i = 0; i < examples.size(); i++) {
            Row paper = examples.get(i);
            Row ours = results.get(i);
            double discountOnSum =
                    paper.number("sum_insured") * paper.number("interest") / (1 + paper.number("interest"));
            assertThat(ours.number("risk_reserve"))
                    .as("%s", paper)
                    .isCloseTo(paper.number("risk_reserve"), within(0.35));
            assertThat(ours.number("risk_premium"))
                    .as("%s", paper)
                    .isCloseTo(paper.number("risk_premium"), within(0.02));
            assertThat(ours.number("savings_premium") + discountOnSum)
                    .as("%s", paper)
                    .isCloseTo(paper.number("annuity"), within(0.02));
        }
    }

    @Test
    void lifeInsureRsYearlyNetPremiums() {
        List<Row> examples = Reference.expected("lifeinsurer.csv").stream()
                .filter(row -> row.whole("premium_frequency") == 1)
                .toList();
        assertThat(examples).hasSizeGreaterThan(15);
        List<Row> results = value(
                examples,
                i -> Stream.of(
                                "policy_id",
                                "policy_id",
                                "product",
                                "",
                                "entry_age",
                                "start_date",
                                "term",
                                "premium_term",
                                "sum_insured")
                        .map(column -> examples.get(i).cells().getOrDefault(column, ""))
                        .collect(Collectors.joining(",")),
                example -> tariff(example.text("policy_id"), example, ""));
        for (int i = 0; i < examples.size(); i++) {
            assertThat(results.get(i).number("net_premium"))
                    .as("%s", examples.get(i))
                    .isCloseTo(examples.get(i).number("net_premium"), within(0.01));
        }
    }

    @Test
    void hundredThousandPoliciesOnDav1994TAndGkm95() {
        String dav = "{male: '" + Reference.table("dav-1994t-male.xml") + "', female: '"
                + Reference.table("dav-1994t-female.xml") + "'}";
        work.reserves(
                        "sample",
                        "--policies",
                        "100000",
                        "--seed",
                        "7",
                        "--out",
                        work.path("book").toString())
                .expect(0);
        List<String> command =
                new ArrayList<>(List.of("run", work.path("book/job.yaml").toString(), "--format", "json"));
        for (String tariff : List.of("K1987", "K1995", "K2004", "K2007", "K2015", "K2022")) {
            command.addAll(List.of(
                    "--set",
                    "tariffs." + tariff + ".mortality="
                            + (tariff.compareTo("K2005") < 0 ? dav : Reference.table("gkm-95.xml"))));
        }
        JsonNode run = work.reserves(command.toArray(String[]::new)).expect(0).json();
        assertThat(run.get("policies").asLong()
                        + run.get("matured").asLong()
                        + run.get("not_started").asLong())
                .isEqualTo(100_000);
        // DAV 1994 T stops short of q = 1; GKM 95 does not.
        assertThat(run.get("notes").get(0).asString()).contains("K1987, K1995, K2004 never reach q = 1");
        assertThat(work.column("select sum(net_reserve) from policy_results"))
                .isEqualTo(work.column("select sum(net_reserve) from group_results"));
        assertThat(work.column("select distinct title from table_rates"))
                .containsExactlyInAnyOrder("dav-1994t-male.xml", "dav-1994t-female.xml", "gkm-95.xml");
    }
}
