package reserves.jobs.valuation;

import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import reserves.core.contract.PortfolioRow;
import reserves.input.job.PortfolioSource;
import reserves.jobs.Execution;
import reserves.store.Outcome;
import reserves.store.Partitions;
import reserves.store.ResultWriter;
import reserves.store.Run;
import reserves.store.Store;

/**
 * Load, value, aggregate, reconcile. Each step can be repeated safely: it takes its position from the store, where it
 * is committed together with the chunk's rows, and not from an execution context.
 */
@Configuration(proxyBeanMethods = false)
class ValuationJob {
    private final JobRepository repository;
    private final Store store;
    private final Run run;
    private final Execution execution;

    ValuationJob(JobRepository repository, Store store, Run run, Execution execution) {
        this.repository = repository;
        this.store = store;
        this.run = run;
        this.execution = execution;
    }

    @Bean
    Job valuation(PortfolioSource portfolio) {
        return new JobBuilder("valuation", repository)
                .start(load(portfolio))
                .next(value())
                .next(tasklet("aggregate", new Aggregation(store, run, execution)))
                .next(tasklet("reconcile", new Reconciler(store, run)))
                .build();
    }

    private Step load(PortfolioSource portfolio) {
        int snapshotId = run.settings().snapshotId();
        return new StepBuilder("load", repository)
                .<PortfolioRow, PortfolioRow>chunk(execution.chunkSize())
                .reader(new PortfolioReader(portfolio, store.snapshots(), snapshotId, execution.progress()))
                .writer(new SnapshotWriter(store.snapshots(), store.rows(snapshotId), snapshotId, execution.progress()))
                .transactionManager(store.chunkTransactions())
                .interruptionPolicy(execution.interruption())
                .build();
    }

    private Step value() {
        LinePartitioner partitioner = new LinePartitioner(store, run, execution);
        PolicyValuer valuer = new PolicyValuer(store.tariffs(run.id()).load(), run.settings());
        ResultWriter results = store.newResultWriter(run.id());
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("value-");
        threads.setConcurrencyLimit(execution.threads());
        // A step of its own for each partition, since a reader and a writer keep their position.
        Step worker = step -> valuePartition(step.getStepName(), partitioner.partitionOf(step), valuer, results)
                .execute(step);
        TaskExecutorPartitionHandler handler = new TaskExecutorPartitionHandler(worker, threads);
        handler.setGridSize(execution.threads());
        return new StepBuilder("value", repository)
                .partitioner("value", partitioner)
                .partitionHandler(handler)
                .build();
    }

    private Step valuePartition(
            String name, Partitions.Partition partition, PolicyValuer valuer, ResultWriter results) {
        return new StepBuilder(name, repository)
                .<PortfolioRow.Sound, Outcome>chunk(execution.chunkSize())
                .reader(new PolicyReader(store.rows(run.settings().snapshotId()), partition))
                .processor(valuer)
                .writer(new OutcomeWriter(results, store.partitions(run.id()), partition, execution.progress()))
                .transactionManager(store.chunkTransactions())
                .interruptionPolicy(execution.interruption())
                .build();
    }

    private Step tasklet(String name, Tasklet tasklet) {
        Tasklet unlessInterrupted = (contribution, context) -> {
            execution.interruption().throwIfRequested();
            return tasklet.execute(contribution, context);
        };
        return new StepBuilder(name, repository)
                .tasklet(unlessInterrupted, store.writingTransactions())
                .build();
    }
}
