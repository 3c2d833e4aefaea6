package reserves.jobs.valuation;

import java.util.Optional;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import reserves.core.valuation.Cents;
import reserves.core.valuation.Tally;
import reserves.core.valuation.Totals;
import reserves.store.Exclusion;
import reserves.store.Partitions;
import reserves.store.Reconciliation;
import reserves.store.Results;
import reserves.store.Run;
import reserves.store.RunStatus;
import reserves.store.Snapshot;
import reserves.store.Store;

/**
 * Decides whether the run is complete. It compares what the load and the workers counted in passing with what is in
 * the store, so a row that was lost, doubled or altered on the way cannot go unnoticed.
 */
final class Reconciler implements Tasklet {
    private final Store store;
    private final Run run;

    Reconciler(Store store, Run run) {
        this.store = store;
        this.run = run;
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) {
        Snapshot snapshot = store.snapshots().get(run.settings().snapshotId());
        Totals grouped = store.groups(run.id()).all().stream()
                .map(group -> group.values().exact())
                .reduce(Totals.ZERO, Totals::plus);
        Results results = store.results(run.id());
        Tally unreadable = new Tally(store.rows(snapshot.id()).countFaulty(), snapshot.faultySumInsured());
        Reconciliation rows = new Reconciliation(
                new Tally(grouped.rows(), grouped.sumInsured()),
                results.excluded(Exclusion.MATURED).plus(results.excluded(Exclusion.PAST_TABLE)),
                results.excluded(Exclusion.NOT_STARTED),
                results.excluded(Exclusion.REJECTED).plus(unreadable));
        Partitions.Computed computed = store.partitions(run.id()).all().stream()
                .map(Partitions.Partition::computed)
                .reduce(Partitions.Computed.NONE, Partitions.Computed::plus);
        store.runs().saveReconciliation(run.id(), rows);

        Optional<String> imbalance = difference("rows with a sum insured", "read", snapshot.read(), rows.total())
                .or(() -> difference(
                        "policies with a net reserve",
                        "computed",
                        new Tally(computed.rows(), computed.netReserve()),
                        new Tally(grouped.rows(), grouped.reserve().total())))
                .or(() -> difference(
                        "policies with a balance reserve",
                        "computed",
                        new Tally(computed.rows(), computed.balanceReserve()),
                        new Tally(grouped.rows(), grouped.booked().balanceReserve())));
        long rejected = rows.rejected().count();
        if (imbalance.isPresent()) {
            store.snapshots().distrust(snapshot.id());
            refuse(RunStatus.UNBALANCED, imbalance.get(), contribution);
        } else if (rejected > run.settings().maxRejected()) {
            refuse(
                    RunStatus.REFUSED,
                    rejected + " of " + snapshot.read().count() + " rows " + (rejected == 1 ? "is" : "are")
                            + " rejected, and max-rejected allows "
                            + run.settings().maxRejected() + "; mend the rows, or raise it",
                    contribution);
        } else {
            store.runs().setStatus(run.id(), RunStatus.COMPLETED, null);
        }
        return RepeatStatus.FINISHED;
    }

    private static Optional<String> difference(String what, String verb, Tally counted, Tally stored) {
        return counted.equals(stored)
                ? Optional.empty()
                : Optional.of("the control totals disagree: " + counted.count() + " " + what + " of "
                        + Cents.toDecimal(counted.amount()) + " were " + verb + ", but the store holds "
                        + stored.count() + " with " + Cents.toDecimal(stored.amount()));
    }

    /** Fails the step without an exception, which would roll the verdict back. */
    private void refuse(RunStatus status, String reason, StepContribution contribution) {
        store.runs().setStatus(run.id(), status, reason);
        contribution.getStepExecution().setStatus(BatchStatus.FAILED);
        contribution.setExitStatus(ExitStatus.FAILED.addExitDescription(reason));
    }
}
