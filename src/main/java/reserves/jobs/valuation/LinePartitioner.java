package reserves.jobs.valuation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import reserves.jobs.Execution;
import reserves.store.Partitions;
import reserves.store.Run;
import reserves.store.Store;

/** Cuts the snapshot into ranges of lines. A resumed run keeps its first cut, whatever the threads are now. */
final class LinePartitioner implements Partitioner {
    /** Enough partitions for a large run to use more threads when it is resumed with them. */
    private static final int MAX_LINES = 250_000;

    private static final String INDEX = "partition";

    private final Store store;
    private final Run run;
    private final Execution execution;

    LinePartitioner(Store store, Run run, Execution execution) {
        this.store = store;
        this.run = run;
        this.execution = execution;
    }

    @Override
    public Map<String, ExecutionContext> partition(int threads) {
        Partitions partitions = store.partitions(run.id());
        int lines = store.snapshots().get(run.settings().snapshotId()).lastLine();
        if (partitions.all().isEmpty()) {
            // A multiple of the threads, so that none is left with a last partition alone.
            int count = threads * divideUp(divideUp(lines, MAX_LINES), threads);
            partitions.create(lines, Math.min(count, divideUp(lines, execution.chunkSize())));
        }
        Map<String, ExecutionContext> contexts = new LinkedHashMap<>();
        long done = 0;
        for (Partitions.Partition partition : partitions.all()) {
            contexts.put(
                    partition.firstLine() + "-" + partition.lastLine(),
                    new ExecutionContext(Map.of(INDEX, contexts.size())));
            done += partition.doneLine() - partition.firstLine() + 1;
        }
        execution.progress().begin("Valuing", lines, done);
        return contexts;
    }

    /** The partition that a worker step is for, as it stands in the store now. */
    Partitions.Partition partitionOf(StepExecution worker) {
        return store.partitions(run.id()).all().get(worker.getExecutionContext().getInt(INDEX));
    }

    private static int divideUp(int dividend, int divisor) {
        return (dividend - 1) / divisor + 1;
    }
}
