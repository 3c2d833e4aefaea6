package reserves.jobs.valuation;

import java.util.function.Supplier;
import java.util.stream.Stream;
import reserves.core.valuation.Tally;
import reserves.core.valuation.Totals;
import reserves.jobs.Verdict;
import reserves.store.Cessions;
import reserves.store.Exclusion;
import reserves.store.Partitions;
import reserves.store.Reconciliation;
import reserves.store.Results;
import reserves.store.RunStatus;
import reserves.store.Snapshot;
import reserves.store.Store;
import reserves.store.ValuationSettings;

/**
 * Decides whether the run is complete. It compares what the load and the workers counted in passing with what is in
 * the store, so a row that was lost, doubled or altered on the way cannot go unnoticed.
 */
final class Reconciler implements Supplier<Verdict> {
    private final Store store;
    private final int runId;
    private final ValuationSettings settings;

    Reconciler(Store store, int runId, ValuationSettings settings) {
        this.store = store;
        this.runId = runId;
        this.settings = settings;
    }

    @Override
    public Verdict get() {
        Snapshot snapshot = store.snapshots().get(settings.snapshotId());
        Totals grouped = store.groups(runId).all().stream()
                .map(group -> group.values().exact())
                .reduce(Totals.ZERO, Totals::plus);
        Results results = store.results(runId);
        Tally unreadable = new Tally(store.rows(snapshot.id()).countFaulty(), snapshot.faultySumInsured());
        Reconciliation rows = new Reconciliation(
                new Tally(grouped.rows(), grouped.sumInsured()),
                results.excluded(Exclusion.MATURED).plus(results.excluded(Exclusion.PAST_TABLE)),
                results.excluded(Exclusion.NOT_STARTED),
                results.excluded(Exclusion.REJECTED).plus(unreadable));
        Partitions.Computed computed = store.partitions(runId).all().stream()
                .map(Partitions.Partition::computed)
                .reduce(Partitions.Computed.NONE, Partitions.Computed::plus);
        long cessions = store.cessions(runId).totals().stream()
                .mapToLong(Cessions.Total::cessions)
                .sum();
        Verdict verdict = Verdict.of(
                rows,
                Stream.of(
                        Verdict.difference("rows with a sum insured", "read", snapshot.read(), rows.total()),
                        Verdict.difference(
                                "policies with a net reserve",
                                "computed",
                                new Tally(computed.rows(), computed.netReserve()),
                                new Tally(grouped.rows(), grouped.reserve().total())),
                        Verdict.difference(
                                "policies with a balance reserve",
                                "computed",
                                new Tally(computed.rows(), computed.balanceReserve()),
                                new Tally(grouped.rows(), grouped.booked().balanceReserve())),
                        Verdict.difference("cessions", computed.cessions(), cessions)));
        long rejected = rows.rejected().count();
        if (verdict.status() == RunStatus.UNBALANCED) {
            store.snapshots().distrust(snapshot.id());
        } else if (rejected > settings.maxRejected()) {
            return new Verdict(
                    rows,
                    RunStatus.REFUSED,
                    rejected + " of " + snapshot.read().count() + " rows " + (rejected == 1 ? "is" : "are")
                            + " rejected, and max-rejected allows " + settings.maxRejected()
                            + "; mend the rows, or raise it");
        }
        return verdict;
    }
}
