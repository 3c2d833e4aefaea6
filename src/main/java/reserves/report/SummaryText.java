package reserves.report;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import reserves.core.valuation.Parts;
import reserves.core.valuation.Tally;
import reserves.core.valuation.Totals;
import reserves.store.Reconciliation;

/** A valuation's summary for a person, on one screen. */
final class SummaryText {
    private static final int MAX_TARIFF_LINES = 12;

    private final Summary summary;
    private final PrintWriter out;

    SummaryText(Summary summary, PrintWriter out) {
        this.summary = summary;
        this.out = out;
    }

    void print(Hints hints) {
        out.println("Net reserve " + Text.money(summary.totals().reserve().total()) + " for "
                + Text.policies(summary.totals().policies()) + " in force");
        if (summary.rows().rejected().count() > 0) {
            out.println("INCOMPLETE: the figures lack "
                    + Text.count(summary.rows().rejected().count()) + " rejected, as max-rejected allows");
        }
        printTariffs();
        printSubPortfolios();
        printMethods();
        printRows();
        out.println();
        summary.notes().forEach(note -> out.println(Text.printable(note)));
        int id = summary.run().id();
        out.println("Next: "
                + hints.query(summary.rows().rejected().count() > 0 ? "rejected_policies" : "group_results", id));
        out.println("      " + hints.query("policy_results", id) + " --format csv");
    }

    private void printTariffs() {
        TextTable table = table("Tariff", "Interest", "Policies", "Sum insured", "Sum at risk", "Net reserve");
        List<Summary.TariffTotals> shown = summary.tariffs();
        List<Summary.TariffTotals> others = List.of();
        if (shown.size() > MAX_TARIFF_LINES) {
            List<Summary.TariffTotals> bySize = shown.stream()
                    .sorted(Comparator.comparingLong(
                            tariff -> -Math.abs(tariff.totals().reserve().total())))
                    .toList();
            shown = bySize.subList(0, MAX_TARIFF_LINES - 1);
            others = bySize.subList(MAX_TARIFF_LINES - 1, bySize.size());
        }
        shown.forEach(tariff -> totalsRow(table, tariff.name(), Text.perCent(tariff.interest()), tariff.totals()));
        if (!others.isEmpty()) {
            totalsRow(
                    table,
                    others.size() + " others",
                    "",
                    others.stream().map(Summary.TariffTotals::totals).reduce(Totals.ZERO, Totals::plus));
        }
        totalsRow(table, "Total", "", summary.totals());
        table.finish();
    }

    private static void totalsRow(TextTable table, String name, String interest, Totals totals) {
        row(
                table,
                name,
                interest,
                Text.count(totals.policies()),
                Text.money(totals.sumInsured()),
                Text.money(totals.sumAtRisk()),
                Text.money(totals.reserve().total()));
    }

    private void printSubPortfolios() {
        Parts income = summary.totals().premiumIncome();
        Parts reserve = summary.totals().reserve();
        TextTable table = table("Sub-portfolio", "Net premium income", "Net reserve");
        row(table, "Savings", Text.money(income.savings()), Text.money(reserve.savings()));
        row(table, "Risk", Text.money(income.risk()), Text.money(reserve.risk()));
        row(table, "Survival", Text.money(income.survival()), Text.money(reserve.survival()));
        row(table, "Total", Text.money(income.total()), Text.money(reserve.total()));
        table.finish();
    }

    private void printMethods() {
        TextTable table = table("Group method", "Reserve", "Error per mille", "Outside it, taken exactly");
        for (Summary.Method method : summary.methods()) {
            Double error = method.errorPerMille();
            row(
                    table,
                    method.title(),
                    Text.money(method.estimate().reserve()),
                    error == null ? "-" : String.format(Locale.ROOT, "%+.3f", error),
                    Text.policies(method.estimate().carried().count()));
        }
        table.finish();
    }

    private void printRows() {
        Reconciliation rows = summary.rows();
        TextTable table = table("Rows", "Number", "Sum insured", "");
        tallyRow(table, "Valued", rows.valued(), "");
        tallyRow(table, "Matured", rows.matured(), "ended before the balance date");
        tallyRow(table, "Not started", rows.notStarted(), "start after the balance date");
        tallyRow(
                table,
                "Rejected",
                rows.rejected(),
                summary.rejectedFields().stream()
                        .map(field -> field.field() + " " + Text.count(field.rows()))
                        .collect(Collectors.joining(", ")));
        tallyRow(table, "Read", rows.total(), "control totals agree");
        table.finish();
    }

    private static void tallyRow(TextTable table, String name, Tally tally, String remark) {
        table.cells(
                name,
                new TextTable.Figure(Text.count(tally.count())),
                new TextTable.Figure(Text.money(tally.amount())),
                tally.count() == 0 ? "" : remark);
    }

    private TextTable table(String... headings) {
        out.println();
        TextTable table = new TextTable(out);
        table.columns(List.of(headings));
        return table;
    }

    private static void row(TextTable table, String name, String... figures) {
        table.cells(Stream.concat(Stream.of(name), Arrays.stream(figures).map(TextTable.Figure::new))
                .toArray());
    }
}
