package reserves.jobs.verification;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reserves.input.InputException;
import reserves.input.Wording;
import reserves.jobs.Execution;
import reserves.jobs.Recomputable;
import reserves.jobs.Recomputation;
import reserves.jobs.Tasks;
import reserves.jobs.decomposition.DecompositionJob;
import reserves.jobs.disability.DisabilityJob;
import reserves.jobs.movement.MovementJob;
import reserves.jobs.revaluation.RevaluationJob;
import reserves.jobs.runoff.RunOffJob;
import reserves.jobs.surplus.BookSurplusJob;
import reserves.jobs.surplus.SurplusGridJob;
import reserves.jobs.valuation.ValuationRecomputation;
import reserves.store.Differences;
import reserves.store.Failures;
import reserves.store.Rehearsal;
import reserves.store.Run;
import reserves.store.RunStatus;
import reserves.store.SealCheck;
import reserves.store.Seals;
import reserves.store.Store;

/**
 * The outcome of checking one run.
 *
 * @param run null where the store has lost it
 * @param alsoChecked the valuations that it builds on, whose seals cover its inputs
 * @param whole whether every line was recomputed
 */
public record Verification(
        @Nullable Run run,
        Differences differences,
        List<Seals.Link> chain,
        List<Integer> alsoChecked,
        long rowsSealed,
        long rowsRecomputed,
        boolean whole) {

    /** The filed seal is one kept elsewhere, which the chain must hold */
    public static Verification of(
            Store store, String reference, @Nullable Integer sample, @Nullable String filedSeal, Execution execution) {
        Differences differences = new Differences();
        SealCheck seals = store.sealCheck(differences);
        Map<Integer, Seals.Link> links = seals.chain();
        List<Seals.Link> chain = store.seals().chain();
        Run run = find(store, reference, differences);
        if (filedSeal != null) {
            checkFiled(filedSeal, run, chain, differences);
        }
        if (run == null || run.status() != RunStatus.COMPLETED) {
            if (differences.count() == 0) {
                requirePruned(run == null ? store.runs().resolve(reference) : run);
            }
            Optional.ofNullable(run)
                    .map(Run::id)
                    .map(links::get)
                    .ifPresent(link -> seals.rows(link).forEach(Runnable::run));
            return new Verification(run, differences, chain, List.of(), seals.rowsRead(), 0, false);
        }
        List<Integer> bases = Stream.of(
                        run.subject().openingRunId(), run.subject().baseRunId())
                .filter(Objects::nonNull)
                .toList();

        Tasks.run(
                "Checking the seal",
                Stream.concat(Stream.of(run.id()), bases.stream())
                        .map(links::get)
                        .filter(Objects::nonNull)
                        .flatMap(link -> seals.rows(link).stream())
                        .toList(),
                execution);
        Rehearsal rehearsal = store.newRehearsal(run.id(), differences);
        Recomputation recomputation = new Recomputation(execution, rehearsal, sample);
        try {
            jobOf(store.inRehearsal(rehearsal), run).recompute(recomputation);
            if (recomputation.isWhole()) {
                rehearsal.finish();
            }
        } catch (RuntimeException e) {
            // Altered inputs may be no contract at all. With sound seals it is a failure like any other.
            if (differences.count() == 0) {
                throw e;
            }
            rehearsal.report("run", null, "cannot be recomputed from what is stored: " + Failures.describe(e));
        }
        return new Verification(
                run, differences, chain, bases, seals.rowsRead(), rehearsal.rowsCompared(), recomputation.isWhole());
    }

    private static @Nullable Run find(Store store, String reference, Differences differences) {
        try {
            return store.runs().find(reference).orElse(null);
        } catch (IllegalArgumentException unreadable) {
            if (differences.count() == 0) {
                throw unreadable;
            }
            return null;
        }
    }

    private static void requirePruned(Run run) {
        if (run.status() != RunStatus.PRUNED) {
            throw new InputException(
                    "verify",
                    "run " + run.id() + " is " + Wording.word(run.status())
                            + ", and so has no seal; name a completed run");
        }
    }

    /** A seal vouches for its own run and for those sealed before it. */
    private static void checkFiled(String seal, @Nullable Run run, List<Seals.Link> chain, Differences differences) {
        List<String> seals = chain.stream().map(Seals.Link::seal).toList();
        int place = seals.indexOf(seal);
        if (place < 0) {
            differences.add(
                    new Differences.Difference(
                            Differences.Check.CHAIN,
                            null,
                            "seal_link",
                            null,
                            "the filed seal is not in the chain; its run was removed or sealed again, or this is another store"));
        } else if (run != null && run.seal() != null && place < seals.indexOf(run.seal())) {
            throw new InputException(
                    "--seal",
                    "is the seal of run " + chain.get(place).runId() + ", which was completed before run " + run.id()
                            + " and says nothing about it; give the run's own seal, or a later one");
        }
    }

    private static Recomputable jobOf(Store store, Run run) {
        return switch (run.subject().job()) {
            case VALUATION -> new ValuationRecomputation(store, run);
            case REVALUATION -> new RevaluationJob(store, run);
            case RUN_OFF -> new RunOffJob(store, run);
            case MOVEMENT -> new MovementJob(store, run);
            case SURPLUS ->
                run.subject().baseRunId() == null ? new SurplusGridJob(store, run) : new BookSurplusJob(store, run);
            case DISABILITY -> new DisabilityJob(store, run);
            case DECOMPOSITION -> new DecompositionJob(store, run);
        };
    }
}
