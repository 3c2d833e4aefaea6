package reserves.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import reserves.core.valuation.Estimate;
import reserves.core.valuation.GroupValues;
import reserves.core.valuation.Totals;
import reserves.store.Groups;
import reserves.store.Reconciliation;
import reserves.store.Results;
import reserves.store.Run;
import reserves.store.Snapshot;
import reserves.store.Store;

/**
 * The figures of a completed valuation, added up from its groups.
 *
 * @param notes what the reader should know beside the figures
 */
record Summary(
        Run run,
        Reconciliation rows,
        Totals totals,
        List<TariffTotals> tariffs,
        List<Method> methods,
        List<Results.RejectedField> rejectedFields,
        List<String> notes) {

    record TariffTotals(String name, double interest, Totals totals) {}

    /** The error is null where the exact total is 0. */
    record Method(
            String code,
            String title,
            Estimate estimate,
            @Nullable Double errorPerMille) {}

    static Summary of(Store store, Run run) {
        List<Groups.Row> groups = store.groups(run.id()).all();
        Map<String, Totals> byTariff = new HashMap<>();
        groups.forEach(
                group -> byTariff.merge(group.key().tariff(), group.values().exact(), Totals::plus));
        List<TariffTotals> tariffs = new ArrayList<>();
        store.tariffs(run.id()).load().forEach((name, tariff) -> {
            Totals totals = byTariff.get(name);
            if (totals != null) {
                tariffs.add(new TariffTotals(name, tariff.interest().rate(), totals));
            }
        });
        Totals totals = byTariff.values().stream().reduce(Totals.ZERO, Totals::plus);
        long exact = totals.reserve().total();
        return new Summary(
                run,
                requireNonNull(run.reconciliation()),
                totals,
                tariffs,
                List.of(
                        method("f", "F-method", groups, GroupValues::fMethod, exact),
                        method("fixed_phi", "Fixed Phi", groups, GroupValues::fixedPhi, exact),
                        method("phi", "phi-method", groups, GroupValues::phiMethod, exact)),
                store.results(run.id()).rejectedFields(),
                notes(store.snapshots().get(run.settings().snapshotId()), groups));
    }

    private static Method method(
            String code, String title, List<Groups.Row> groups, Function<GroupValues, Estimate> pick, long exact) {
        Estimate estimate = groups.stream().map(Groups.Row::values).map(pick).reduce(Estimate.ZERO, Estimate::plus);
        Double error = exact == 0 ? null : 1000.0 * (double) (estimate.reserve() - exact) / (double) Math.abs(exact);
        return new Method(code, title, estimate, error);
    }

    private static List<String> notes(Snapshot snapshot, List<Groups.Row> groups) {
        List<String> notes = new ArrayList<>();
        List<Groups.Row> closed =
                groups.stream().filter(group -> group.closingRatePolicies() > 0).toList();
        if (!closed.isEmpty()) {
            notes.add("The tables of "
                    + closed.stream()
                            .map(group -> group.key().tariff())
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining(", "))
                    + " never reach q = 1 and were closed with it at the next age; this affects "
                    + Text.policies(closed.stream()
                            .mapToLong(Groups.Row::closingRatePolicies)
                            .sum()) + ".");
        }
        if (!snapshot.ignoredColumns().isEmpty()) {
            notes.add("Columns ignored: " + snapshot.ignoredColumns());
        }
        return notes;
    }
}
