package reserves.jobs.valuation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import reserves.core.contract.Policy;
import reserves.core.contract.PortfolioRow;
import reserves.core.contract.Timing;
import reserves.core.runoff.GroupOutlook;
import reserves.core.valuation.UnitValues;
import reserves.core.valuation.Valuer;
import reserves.jobs.Execution;
import reserves.jobs.OrderedPages;
import reserves.store.Book;
import reserves.store.Groups;
import reserves.store.Lines;
import reserves.store.Outlooks;
import reserves.store.Store;

/** Adds up each group's helper numbers for all its later years, in the order of the lines, for the run-off job. */
final class LookAhead implements Runnable {
    private record Item(Policy policy, UnitValues unit, Timing timing) {}

    private final Store store;
    private final int runId;
    private final Valuer valuer;
    private final Execution execution;

    LookAhead(Store store, int runId, Valuer valuer, Execution execution) {
        this.store = store;
        this.runId = runId;
        this.valuer = valuer;
        this.execution = execution;
    }

    @Override
    public void run() {
        Book book = store.book(runId);
        Map<Groups.Key, GroupOutlook> groups = new LinkedHashMap<>();
        OrderedPages.forEach(
                "Looking ahead",
                book.lastLine(),
                execution,
                (first, last) -> book.current(Lines.between(first, last)).stream()
                        .map(PortfolioRow.Sound::policy)
                        .map(policy -> new Item(policy, valuer.unitValues(policy), valuer.timing(policy)))
                        .toList(),
                item -> {
                    Policy policy = item.policy();
                    Groups.Key key = new Groups.Key(
                            policy.currency(), policy.tariff(), policy.terms().product(), (int)
                                    Math.floor(item.timing().elapsed()));
                    groups.computeIfAbsent(key, first -> new GroupOutlook())
                            .add(item.unit(), item.timing(), policy.sumInsured(), policy.count());
                });
        List<Outlooks.Row> rows = new ArrayList<>();
        groups.forEach((key, group) -> group.sums().forEach(sums -> rows.add(new Outlooks.Row(key, sums))));
        store.outlooks(runId).replace(rows);
    }
}
