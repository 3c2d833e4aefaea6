package reserves.jobs.valuation;

import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.step.Step;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import reserves.core.contract.PortfolioRow;
import reserves.core.valuation.Valuer;
import reserves.input.job.PortfolioSource;
import reserves.jobs.Execution;
import reserves.jobs.Steps;
import reserves.store.Outcome;
import reserves.store.ResultWriter;
import reserves.store.Run;
import reserves.store.Store;
import reserves.store.ValuationSettings;

/** Load, value, aggregate, look ahead, reconcile. */
@Configuration(proxyBeanMethods = false)
class ValuationJob {
    private final Steps steps;
    private final Store store;
    private final int runId;
    private final Execution execution;
    private final ValuationSettings settings;
    private final Valuer valuer;

    ValuationJob(Steps steps, Store store, Run run, Execution execution) {
        this.steps = steps;
        this.store = store;
        this.runId = run.id();
        this.execution = execution;
        this.settings = store.valuations().get(runId);
        this.valuer =
                new Valuer(store.tariffs(runId).load(), settings.date(), settings.dayCount(), settings.tolerance());
    }

    @Bean
    Job valuation(PortfolioSource portfolio) {
        return steps.startWith(load(portfolio))
                .next(value())
                .next(steps.tasklet("aggregate", new Aggregation(store, runId, valuer.tariffs(), execution)))
                .next(steps.tasklet("look-ahead", new LookAhead(store, runId, valuer, execution)))
                .next(steps.reconcile(new Reconciler(store, runId, settings)))
                .build();
    }

    private Step load(PortfolioSource portfolio) {
        int snapshotId = settings.snapshotId();
        return steps.<PortfolioRow, PortfolioRow>chunks("load", execution.chunkSize())
                .reader(new PortfolioReader(portfolio, store.snapshots(), snapshotId, execution.progress()))
                .writer(new SnapshotWriter(store.snapshots(), store.rows(snapshotId), snapshotId, execution.progress()))
                .build();
    }

    private Step value() {
        ResultWriter results = store.newResultWriter(runId);
        return steps.partitioned(
                "value",
                "Valuing",
                store.book(runId)::lastLine,
                (name, partition) -> steps.<PortfolioRow.Sound, Outcome>chunks(name, execution.chunkSize())
                        .reader(new PolicyReader(store.rows(settings.snapshotId()), partition))
                        .processor(new PolicyValuer(valuer, settings))
                        .writer(new OutcomeWriter(results, store.partitions(runId), partition, execution.progress()))
                        .build());
    }
}
