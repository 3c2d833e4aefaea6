package reserves.jobs.valuation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import reserves.core.contract.Tariff;
import reserves.core.valuation.Group;
import reserves.jobs.Execution;
import reserves.jobs.OrderedPages;
import reserves.store.Groups;
import reserves.store.HelperSet;
import reserves.store.Remarks;
import reserves.store.Store;

/**
 * Adds up the groups from the stored results. Reading them back makes the totals a check on the store, and one pass in
 * the order of the lines gives the same helper sums to the last bit, whatever the threads, chunks and restarts were.
 */
final class Aggregation implements Runnable {
    private final Store store;
    private final int runId;
    private final Map<String, Tariff> tariffs;
    private final Execution execution;

    Aggregation(Store store, int runId, Map<String, Tariff> tariffs, Execution execution) {
        this.store = store;
        this.runId = runId;
        this.tariffs = tariffs;
        this.execution = execution;
    }

    @Override
    public void run() {
        Map<Groups.Key, Group> groups = new LinkedHashMap<>();
        Map<Groups.Key, Remarks> remarks = new HashMap<>();
        int lines = store.book(runId).lastLine();
        OrderedPages.forEach("Adding up", lines, execution, store.results(runId).valued(lines)::read, policy -> {
            HelperSet helpers = policy.helpers();
            Groups.Key key = new Groups.Key(helpers.currency(), helpers.tariff(), helpers.product(), (int)
                    policy.values().elapsed());
            groups.computeIfAbsent(
                            key,
                            first -> new Group(
                                    requireNonNull(tariffs.get(first.tariff())).phi()))
                    .add(policy.values(), helpers.fHelpers(), helpers.zone());
            Remarks remark = Remarks.of(policy);
            if (!remark.equals(Remarks.NONE)) {
                remarks.merge(key, remark, Remarks::plus);
            }
        });
        store.groups(runId)
                .replace(groups.entrySet().stream()
                        .map(group -> new Groups.Row(
                                group.getKey(),
                                remarks.getOrDefault(group.getKey(), Remarks.NONE),
                                group.getValue().values()))
                        .toList());
        store.cessions(runId).addUp();
    }
}
