package reserves.jobs.valuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import reserves.core.contract.Fault;
import reserves.core.contract.Policy;
import reserves.core.contract.PortfolioRow;
import reserves.core.valuation.Valuer;
import reserves.input.Reading;
import reserves.input.job.TariffSpec;
import reserves.input.job.ValuationSpec;
import reserves.input.portfolio.Portfolio;
import reserves.input.portfolio.PortfolioRows;
import reserves.jobs.ReadAhead;
import reserves.store.Exclusion;
import reserves.store.Outcome;
import reserves.store.SeenIds;
import reserves.store.ValuationSettings;

/** Does to a portfolio what a valuation would, and keeps only what a person should know before running one. */
public final class PortfolioCheck {
    /** Rows with the same kind of fault or oddity: their number, the first lines, and the first row's own words. */
    public record Finding(String field, String example, long rows, List<Integer> firstLines) {
        private static final int LINES_KEPT = 5;

        Finding plus(Finding other) {
            return new Finding(
                    field,
                    example,
                    rows + other.rows,
                    firstLines.size() < LINES_KEPT
                            ? Stream.concat(firstLines.stream(), other.firstLines.stream())
                                    .toList()
                            : firstLines);
        }
    }

    /** What would become of a row. */
    public enum Fate {
        VALUED,
        MATURED,
        NOT_STARTED,
        REJECTED
    }

    /** A rejected row may have no readable currency, and so has none here. */
    public record Part(String currency, Fate fate) {}

    /** The sum insured is in cents. */
    public record Count(long rows, long policies, long sumInsured) {
        Count plus(Count other) {
            return new Count(rows + other.rows, policies + other.policies, Math.addExact(sumInsured, other.sumInsured));
        }
    }

    private static final Pattern PARTICULARS = Pattern.compile("'.*'|-?\\d[\\d.]*");
    private static final int MAX_KINDS = 200;

    private final Valuer valuer;
    private final PolicyValuer outcomes;
    private final SortedMap<Part, Count> totals =
            new TreeMap<>(Comparator.comparing(Part::fate).thenComparing(Part::currency));
    private final Map<String, Finding> faults = new LinkedHashMap<>();
    private final Map<String, Finding> warnings = new LinkedHashMap<>();
    private final SeenIds seen = new SeenIds();
    /** By line. With no store to look an id up in, 64 bits of its hash stand for it. */
    private long[] idHashes = new long[1 << 10];

    private final Reading reading;

    public PortfolioCheck(ValuationSpec spec, Portfolio portfolio) {
        valuer = new Valuer(
                spec.tariffs().stream().collect(Collectors.toMap(TariffSpec::name, TariffSpec::tariff)),
                spec.date(),
                spec.dayCount(),
                null);
        outcomes = new PolicyValuer(
                valuer,
                new ValuationSettings(
                        0, spec.date(), spec.dayCount(), spec.maxRejected(), null, spec.premiumTolerance(), null),
                null);
        try (PortfolioRows source = portfolio.open();
                ReadAhead<PortfolioRow> rows = new ReadAhead<>(source::next)) {
            for (PortfolioRow row = rows.next(); row != null; row = rows.next()) {
                check(unlessDuplicate(row));
            }
            reading = source.reading();
        }
    }

    private PortfolioRow unlessDuplicate(PortfolioRow row) {
        if (row.policyId().isBlank()) {
            return row;
        }
        if (row.line() >= idHashes.length) {
            idHashes = Arrays.copyOf(idHashes, Math.max(row.line() + 1, idHashes.length / 2 * 3));
        }
        idHashes[row.line()] = SeenIds.wideHash(row.policyId().strip());
        IntFunction<String> hashOn = line -> Long.toHexString(idHashes[line]);
        return SnapshotWriter.unlessFirst(row, seen.firstLineOf(hashOn.apply(row.line()), row.line(), hashOn));
    }

    private void check(PortfolioRow row) {
        if (row instanceof PortfolioRow.Faulty faulty) {
            reject(row, faulty.faults());
            return;
        }
        PortfolioRow.Sound sound = (PortfolioRow.Sound) row;
        Policy policy = sound.policy();
        Outcome outcome = outcomes.outcomeOf(sound);
        Fate fate = Fate.VALUED;
        if (outcome instanceof Outcome.Excluded excluded) {
            if (excluded.reason() == Exclusion.REJECTED) {
                reject(row, excluded.faults());
                return;
            }
            fate = excluded.reason() == Exclusion.NOT_STARTED ? Fate.NOT_STARTED : Fate.MATURED;
        }
        totals.merge(
                new Part(policy.currency(), fate), new Count(1, policy.count(), policy.totalSumInsured()), Count::plus);
        Plausibility.of(
                        policy,
                        valuer.unitValues(policy).cover(),
                        valuer.timing(policy).elapsed(),
                        outcome)
                .forEach(oddity -> note(warnings, oddity, row.line()));
    }

    private void reject(PortfolioRow row, List<Fault> reasons) {
        totals.merge(new Part("", Fate.REJECTED), new Count(1, 0, row.sumInsured()), Count::plus);
        reasons.forEach(fault -> note(faults, fault, row.line()));
    }

    private static void note(Map<String, Finding> findings, Fault fault, int line) {
        String kind = fault.field() + PARTICULARS.matcher(fault.reason()).replaceAll("");
        findings.merge(
                findings.size() < MAX_KINDS || findings.containsKey(kind) ? kind : fault.field(),
                new Finding(fault.field(), fault.reason(), 1, List.of(line)),
                Finding::plus);
    }

    public Reading reading() {
        return reading;
    }

    public SortedMap<Part, Count> totals() {
        return totals;
    }

    public long rows(Fate fate) {
        return totals.entrySet().stream()
                .filter(total -> total.getKey().fate() == fate)
                .mapToLong(total -> total.getValue().rows())
                .sum();
    }

    /** The most frequent first. */
    public List<Finding> faults() {
        return byFrequency(faults);
    }

    /** Likewise. */
    public List<Finding> warnings() {
        return byFrequency(warnings);
    }

    private static List<Finding> byFrequency(Map<String, Finding> findings) {
        return findings.values().stream()
                .sorted(Comparator.comparingLong(finding -> -finding.rows()))
                .toList();
    }
}
