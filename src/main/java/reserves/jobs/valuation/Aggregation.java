package reserves.jobs.valuation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import reserves.core.contract.Tariff;
import reserves.core.valuation.Group;
import reserves.jobs.Execution;
import reserves.store.Groups;
import reserves.store.HelperSet;
import reserves.store.Run;
import reserves.store.Store;

/**
 * Adds up the groups from the stored results. Reading them back makes the totals a check on the store, and one pass in
 * the order of the lines gives the same helper sums to the last bit, whatever the threads, chunks and restarts were.
 */
final class Aggregation implements Tasklet {
    private final Store store;
    private final Run run;
    private final Execution execution;

    Aggregation(Store store, Run run, Execution execution) {
        this.store = store;
        this.run = run;
        this.execution = execution;
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) {
        Map<String, Tariff> tariffs = store.tariffs(run.id()).load();
        Map<Groups.Key, Group> groups = new LinkedHashMap<>();
        Map<Groups.Key, Long> closingRatePolicies = new HashMap<>();
        int lines = store.snapshots().get(run.settings().snapshotId()).lastLine();
        execution.progress().begin("Adding up", lines, 0);
        store.results(run.id())
                .forEachValued(
                        lines,
                        policy -> {
                            HelperSet helpers = policy.helpers();
                            Groups.Key key = new Groups.Key(helpers.tariff(), helpers.product(), (int)
                                    policy.values().elapsed());
                            groups.computeIfAbsent(
                                            key,
                                            first -> new Group(requireNonNull(tariffs.get(first.tariff()))
                                                    .phi()))
                                    .add(policy.values(), helpers.fHelpers(), helpers.zone());
                            if (helpers.closingRate()) {
                                closingRatePolicies.merge(key, 1L, Long::sum);
                            }
                        },
                        linesRead -> {
                            execution.interruption().throwIfRequested();
                            execution.progress().advance(linesRead);
                        });
        store.groups(run.id())
                .replace(groups.entrySet().stream()
                        .map(group -> new Groups.Row(
                                group.getKey(),
                                closingRatePolicies.getOrDefault(group.getKey(), 0L),
                                group.getValue().values()))
                        .toList());
        return RepeatStatus.FINISHED;
    }
}
