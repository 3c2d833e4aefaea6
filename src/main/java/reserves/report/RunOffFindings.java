package reserves.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import reserves.core.runoff.RunOffItem;
import reserves.store.Run;
import reserves.store.Store;

/** A run-off, year by year. */
final class RunOffFindings {
    private record Year(String currency, int ahead, LocalDate date) {}

    private RunOffFindings() {}

    static Findings of(Store store, Run run) {
        Run base = store.runs().baseOf(run);
        List<Sums.Row<Year, RunOffItem>> years = Sums.by(
                store.runOff(run.id()).all(),
                RunOffItem.ALL,
                key -> new Year(key.currency(), key.yearsAhead(), key.date()));
        Table all = table("years", years);
        List<String> notes = new ArrayList<>();
        for (Summary.Figures figures : Summary.of(store, base).currencies()) {
            notes.add("At the start the exact net reserve is "
                    + Text.money(figures.currency(), figures.totals().reserve().total()) + ".");
        }
        if (store.valuations().get(base.id()).tolerance() == null) {
            notes.add("Run " + base.id()
                    + " has no methods.tolerance, so nothing bounds the error of its helper numbers.");
        }
        return new Findings(
                List.of("From the helper sums of run " + base.id()
                        + ": policies start and mature, and none dies or lapses"),
                List.of(all),
                table(
                        "currencies",
                        years.stream().filter(year -> year.key().ahead() == 0).toList()),
                List.of(all),
                notes,
                List.of("run_off_results"));
    }

    private static Table table(String name, List<Sums.Row<Year, RunOffItem>> years) {
        return Table.of(name, years)
                .currency(year -> year.key().currency())
                .key("years_ahead", "", year -> year.key().ahead())
                .text("balance_date", "Balance date", year -> year.key().date())
                .count("policies", "Policies", year -> year.get(RunOffItem.POLICIES))
                .money("sum_insured", "Sum insured", year -> year.get(RunOffItem.SUM_INSURED))
                .money("phi_reserve", "Net reserve by phi", year -> year.get(RunOffItem.PHI_RESERVE))
                .count("carried_policies", "Outside it, taken exactly", year -> year.get(RunOffItem.CARRIED_POLICIES))
                .captioned("Year by year");
    }
}
