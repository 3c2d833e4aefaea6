package reserves.jobs.valuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import reserves.core.contract.Costs;
import reserves.core.contract.Tariff;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Sha256;
import reserves.input.job.PortfolioSource;
import reserves.input.job.TariffSpec;
import reserves.input.job.ValuationSpec;
import reserves.input.portfolio.PortfolioFile;
import reserves.input.table.TableSource;
import reserves.jobs.Attempt;
import reserves.jobs.Execution;
import reserves.jobs.Progress;
import reserves.store.Run;
import reserves.store.RunStatus;
import reserves.store.Store;
import reserves.store.Tariffs;
import reserves.store.ValuationSettings;

/** Finds the run that a job file stands for, and carries it out unless it has been. */
public final class Valuations {
    /** Part of a run's identity. Raise it whenever the same input would give another figure. */
    private static final int CALCULATION_VERSION = 1;

    private final Store store;

    public Valuations(Store store) {
        this.store = store;
    }

    /**
     * Returns the run as it stands afterwards, and on disk.
     *
     * @param again whether to start a new run even if there is one of the same settings and inputs
     */
    public Run run(ValuationSpec spec, boolean again, Execution execution) {
        Run run = store.inTransaction(() -> findOrRegister(spec, again, execution.progress()));
        if (run.status().isResumable()) {
            Attempt.make(store, run, execution, ValuationJob.class, spec.portfolio());
        }
        store.forceToDisk();
        return store.runs().get(run.id());
    }

    private Run findOrRegister(ValuationSpec spec, boolean again, Progress progress) {
        ValuationSettings settings = new ValuationSettings(
                snapshotOf(spec),
                spec.date(),
                spec.dayCount(),
                spec.maxRejected(),
                spec.tolerance(),
                spec.premiumTolerance());
        String fingerprint = fingerprint(spec, settings);
        Optional<Run> earlier = store.runs()
                .latestWith(fingerprint)
                .filter(run -> run.status() != RunStatus.UNBALANCED)
                // "The same command resumes" holds for a command with --again too.
                .filter(run -> !again || (run.forced() && run.status().isResumable()));
        if (earlier.isPresent()) {
            Run run = earlier.get();
            progress.say(
                    run.status().isResumable()
                            ? "Resuming run " + run.id() + "."
                            : "Run " + run.id()
                                    + " has the same settings and inputs; this is its stored result (--again forces a new run).");
            return run;
        }
        int id = store.runs().createValuation(fingerprint, again, spec.name(), CALCULATION_VERSION, settings);
        Tariffs tariffs = store.tariffs(id);
        for (TariffSpec tariff : spec.tariffs()) {
            tariffs.save(tariff.name(), tariff.tariff(), save(tariff.male(), tariffs), save(tariff.female(), tariffs));
        }
        return store.runs().get(id);
    }

    private int snapshotOf(ValuationSpec spec) {
        PortfolioSource portfolio = spec.portfolio();
        if (portfolio instanceof PortfolioSource.FromFile source) {
            InputFile file = source.file();
            return store.snapshots()
                    .findOrCreate(
                            Sha256.of(PortfolioFile.READER_VERSION + " " + file.sha256()),
                            String.valueOf(file.path().getFileName()),
                            file.sha256(),
                            String.join(", ", source.ignoredColumns()));
        }
        Run base = store.runs().resolve(((PortfolioSource.FromRun) portfolio).run());
        if (base.status() != RunStatus.COMPLETED) {
            throw new InputException("portfolio.run", "run " + base.id() + " is not completed; name a completed run");
        }
        ValuationSettings earlier = base.settings();
        if (!earlier.date().equals(spec.date())
                && store.rows(earlier.snapshotId()).hasElapsedMonths()) {
            throw new InputException(
                    "portfolio.run",
                    "the policies of run " + base.id() + " give elapsed_months at " + earlier.date()
                            + "; value them at that date, or load a portfolio for this one");
        }
        return earlier.snapshotId();
    }

    private static int save(TableSource source, Tariffs tariffs) {
        return tariffs.saveTable(fingerprint(source), source.title(), source.sha256(), source.table());
    }

    /** Paths, the order of keys and the spelling of numbers are left out: they change no figure. */
    private static String fingerprint(ValuationSpec spec, ValuationSettings settings) {
        StringJoiner identity = new StringJoiner("\n")
                .add("valuation " + CALCULATION_VERSION)
                .add("name " + Sha256.of(spec.name()))
                .add("snapshot " + settings.snapshotId())
                .add("date " + settings.date())
                .add("day-count " + settings.dayCount())
                .add("premium-tolerance " + settings.premiumTolerance().cents())
                .add(exactly(settings.premiumTolerance().share()))
                .add("max-rejected " + settings.maxRejected())
                .add("tolerance " + (settings.tolerance() == null ? "none" : exactly(settings.tolerance())));
        spec.tariffs().stream()
                .sorted(Comparator.comparing(TariffSpec::name))
                .forEach(tariff -> identity.add("tariff " + Sha256.of(tariff.name()))
                        .add(identity(tariff.tariff()))
                        .add(fingerprint(tariff.male()))
                        .add(fingerprint(tariff.female())));
        return Sha256.of(identity.toString());
    }

    private static String identity(Tariff tariff) {
        Costs costs = tariff.costs();
        return exactly(
                        tariff.interest().rate(),
                        tariff.phi(),
                        costs.alpha(),
                        costs.zillmer(),
                        costs.beta(),
                        costs.gamma())
                + " " + costs.alphaBase() + " " + tariff.premiumBasis() + " " + tariff.ageRule();
    }

    private static String fingerprint(TableSource source) {
        return Sha256.of(source.table().rates().stream()
                .map(rate -> rate.kind() + " " + rate.age() + " " + rate.step() + " " + exactly(rate.value()))
                .collect(Collectors.joining("\n", source.sha256(), "")));
    }

    /** In hexadecimal, because Java versions differ in how they print decimals. */
    private static String exactly(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toHexString).collect(Collectors.joining(" "));
    }
}
