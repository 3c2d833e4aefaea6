package reserves.jobs.valuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import reserves.core.contract.Tariff;
import reserves.core.valuation.Group;
import reserves.jobs.Execution;
import reserves.store.Groups;
import reserves.store.HelperSet;
import reserves.store.LinePages;
import reserves.store.Outcome;
import reserves.store.Remarks;
import reserves.store.Results;
import reserves.store.Run;
import reserves.store.Store;

/**
 * Adds up the groups from the stored results. Reading them back makes the totals a check on the store, and one pass in
 * the order of the lines gives the same helper sums to the last bit, whatever the threads, chunks and restarts were.
 */
final class Aggregation implements Tasklet {
    private static final int LINES_PER_PAGE = 1_000;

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
        Map<Groups.Key, Remarks> remarks = new HashMap<>();
        forEachValued(policy -> {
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
        store.groups(run.id())
                .replace(groups.entrySet().stream()
                        .map(group -> new Groups.Row(
                                group.getKey(),
                                remarks.getOrDefault(group.getKey(), Remarks.NONE),
                                group.getValue().values()))
                        .toList());
        return RepeatStatus.FINISHED;
    }

    /** In the order of the lines, while the next pages are read on other threads. */
    private void forEachValued(Consumer<Outcome.Valued> receiver) {
        int lines = store.snapshots().get(run.settings().snapshotId()).lastLine();
        execution.progress().begin("Adding up", lines, 0);
        Results.Pages pages = store.results(run.id()).valued(lines);
        Deque<CompletableFuture<List<Outcome.Valued>>> coming = new ArrayDeque<>();
        // Its threads end by themselves: an interrupt would close H2's file.
        ExecutorService readers = Executors.newFixedThreadPool(execution.threads());
        try {
            LinePages.forEach(lines, LINES_PER_PAGE, (first, last) -> {
                execution.interruption().throwIfRequested();
                coming.add(CompletableFuture.supplyAsync(() -> pages.read(first, last), readers));
                if (coming.size() > execution.threads()) {
                    coming.remove().join().forEach(receiver);
                    execution.progress().advance(LINES_PER_PAGE);
                }
            });
            coming.forEach(page -> page.join().forEach(receiver));
        } finally {
            readers.shutdown();
        }
    }
}
