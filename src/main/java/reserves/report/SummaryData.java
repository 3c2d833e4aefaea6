package reserves.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reserves.core.valuation.Cents;
import reserves.core.valuation.Parts;
import reserves.core.valuation.Totals;
import reserves.store.Run;
import tools.jackson.core.JsonGenerator;

/** A valuation's summary for a script. */
final class SummaryData {
    private static final List<String> TOTALS = List.of(
            "policies",
            "sum_insured",
            "premium_income",
            "savings_premium_income",
            "risk_premium_income",
            "survival_premium_income",
            "net_reserve",
            "savings_reserve",
            "risk_reserve",
            "survival_reserve",
            "sum_at_risk");

    private SummaryData() {}

    /** One row for each tariff. There is no total row, which a script would add in. */
    static void printCsv(Optional<Summary> summary, PrintWriter out) {
        RowPrinter rows = Format.CSV.rows(out);
        rows.columns(Stream.concat(Stream.of("run_id", "tariff", "interest"), TOTALS.stream())
                .toList());
        summary.ifPresent(figures -> figures.tariffs().forEach(tariff -> {
            List<@Nullable Object> cells =
                    new ArrayList<>(List.of(figures.run().id(), tariff.name(), tariff.interest()));
            cells.addAll(cells(tariff.totals()));
            rows.row(cells);
        }));
        rows.finish();
    }

    /** A run that is not completed has null for its totals. */
    static void printJson(Run run, Optional<Summary> summary, PrintWriter out) {
        try (JsonGenerator json = Json.open(out)) {
            json.writeStartObject();
            Json.fields(json, RunList.COLUMNS, RunList.cells(run));
            Json.field(json, "failure", run.failure());
            summary.ifPresentOrElse(figures -> writeFigures(figures, json), () -> Json.field(json, "totals", null));
            json.writeEndObject();
        }
        out.println();
    }

    private static void writeFigures(Summary summary, JsonGenerator json) {
        Json.field(json, "rows_read", summary.rows().total().count());
        json.writeObjectPropertyStart("totals");
        Json.fields(json, TOTALS, cells(summary.totals()));
        for (Summary.Method method : summary.methods()) {
            Json.field(
                    json,
                    method.code() + "_reserve",
                    Cents.toDecimal(method.estimate().reserve()));
            Json.field(json, method.code() + "_error_per_mille", method.errorPerMille());
            Json.field(
                    json,
                    method.code() + "_carried_policies",
                    method.estimate().carried().count());
        }
        json.writeEndObject();
        json.writeArrayPropertyStart("tariffs");
        for (Summary.TariffTotals tariff : summary.tariffs()) {
            json.writeStartObject();
            Json.field(json, "tariff", tariff.name());
            Json.field(json, "interest", tariff.interest());
            Json.fields(json, TOTALS, cells(tariff.totals()));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayPropertyStart("notes");
        summary.notes().forEach(json::writeString);
        json.writeEndArray();
    }

    private static List<@Nullable Object> cells(Totals totals) {
        List<@Nullable Object> cells =
                new ArrayList<>(List.of(totals.policies(), Cents.toDecimal(totals.sumInsured())));
        for (Parts parts : List.of(totals.premiumIncome(), totals.reserve())) {
            Stream.of(parts.total(), parts.savings(), parts.risk(), parts.survival())
                    .map(Cents::toDecimal)
                    .forEach(cells::add);
        }
        cells.add(Cents.toDecimal(totals.sumAtRisk()));
        return cells;
    }
}
