package reserves.report.workbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import reserves.core.reinsurance.Treaty;
import reserves.core.valuation.Tally;
import reserves.core.valuation.Totals;
import reserves.report.Summary;
import reserves.report.Table;
import reserves.report.Text;
import reserves.store.Cessions;
import reserves.store.Reconciliation;

/** A valuation's summary as tables. No amounts of different currencies are added. */
final class ValuationTables {
    private record Amount(String heading, ToLongFunction<Totals> cents) {}

    private record Outcome(String name, Tally rows) {}

    private static final List<Amount> AMOUNTS = List.of(
            new Amount("Balance reserve", totals -> totals.booked().balanceReserve()),
            new Amount("Unearned premiums", totals -> totals.booked().unearnedPremium()),
            new Amount("Zillmer reserve", totals -> totals.booked().zillmerReserve()),
            new Amount("Expense reserve", totals -> totals.booked().expenseReserve()),
            new Amount("Net reserve", totals -> totals.reserve().total()),
            new Amount("Savings reserve", totals -> totals.reserve().savings()),
            new Amount("Risk reserve", totals -> totals.reserve().risk()),
            new Amount("Survival reserve", totals -> totals.reserve().survival()),
            new Amount("Sum insured", Totals::sumInsured),
            new Amount("Sum at risk", Totals::sumAtRisk),
            new Amount("Gross premium income", totals -> totals.booked().grossPremiumIncome()),
            new Amount("Net premium income", totals -> totals.premiumIncome().total()));

    private ValuationTables() {}

    static List<Table> of(Summary summary) {
        List<Table> tables = new ArrayList<>();
        for (Summary.Figures book : summary.currencies()) {
            String unit = book.currency().isEmpty() ? "" : ", " + book.currency();
            tables.add(Table.of("totals", AMOUNTS)
                    .key("figure", "Figure", Amount::heading)
                    .money("amount", "Amount", amount -> amount.cents().applyAsLong(book.totals()))
                    .titled("Totals of " + Text.policies(book.totals().policies()) + " in force" + unit));
            tables.add(tariffs(book).titled("By tariff" + unit));
            tables.add(Table.of("methods", book.methods())
                    .key("method", "Method", Summary.Method::title)
                    .money(
                            "net_reserve",
                            "Net reserve",
                            method -> method.estimate().reserve())
                    .number("error_per_mille", "Error per mille", 3, Summary.Method::errorPerMille)
                    .count(
                            "carried_policies",
                            "Taken exactly",
                            method -> method.estimate().carried().count())
                    .titled("Group methods" + unit));
            Cessions.Total ceded = book.ceded();
            if (ceded != null) {
                tables.add(reinsurance(requireNonNull(summary.treaty()), ceded).titled("Reinsurance" + unit));
            }
        }
        Reconciliation rows = summary.rows();
        tables.add(Table.of(
                        "rows",
                        List.of(
                                new Outcome("Valued", rows.valued()),
                                new Outcome("Matured", rows.matured()),
                                new Outcome("Not started", rows.notStarted()),
                                new Outcome("Rejected", rows.rejected()),
                                new Outcome("Read", rows.total())))
                .key("outcome", "Outcome", Outcome::name)
                .count("rows", "Rows", outcome -> outcome.rows().count())
                .titled("The portfolio's rows"));
        return tables;
    }

    private static Table.Builder<Summary.TariffTotals> tariffs(Summary.Figures book) {
        return Table.of("tariffs", book.tariffs())
                .key("tariff", "Tariff", Summary.TariffTotals::name)
                .rate("interest", "Interest", Summary.TariffTotals::interest)
                .count("policies", "Policies", tariff -> tariff.totals().policies())
                .money("sum_insured", "Sum insured", tariff -> tariff.totals().sumInsured())
                .money(
                        "net_reserve",
                        "Net reserve",
                        tariff -> tariff.totals().reserve().total())
                .money(
                        "balance_reserve",
                        "Balance reserve",
                        tariff -> tariff.totals().booked().balanceReserve())
                .money(
                        "unearned_premium",
                        "Unearned premiums",
                        tariff -> tariff.totals().booked().unearnedPremium());
    }

    private static Table.Builder<Cessions.Total> reinsurance(Treaty treaty, Cessions.Total ceded) {
        return Table.of("reinsurance", List.of(ceded))
                .money("retention", "Retention", total -> treaty.retention())
                .count("ceding_policies", "Policies ceding", Cessions.Total::payingPolicies)
                .money("ceded_sum_at_risk", "Ceded at risk", Cessions.Total::sumAtRisk)
                .money("ceded_premium_income", "Premium a year", Cessions.Total::premiumIncome)
                .money("ceded_reserve", "Ceded reserve", Cessions.Total::reserve)
                .money("shortfall", "Shortfall", total -> total.shortfall().amount());
    }
}
