package reserves.jobs.valuation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.Fault;
import reserves.core.contract.Policy;
import reserves.core.contract.PortfolioRow;
import reserves.core.contract.Tariff;
import reserves.core.valuation.UnitValues;
import reserves.input.Wording;
import reserves.store.Exclusion;
import reserves.store.HelperSet;
import reserves.store.Outcome;
import reserves.store.ValuationSettings;

/** Gives every policy exactly one outcome. One instance serves all threads, which share its unit values. */
final class PolicyValuer implements ItemProcessor<PortfolioRow.Sound, Outcome> {
    /** About 100 MB. Contracts beyond these are computed each time they occur. */
    private static final int MAX_CACHED_CONTRACTS = 150_000;

    private record Terms(String tariff, Contract contract) {}

    private final Map<String, Tariff> tariffs;
    private final ValuationSettings settings;
    private final Map<Terms, UnitValues> cache = new ConcurrentHashMap<>();

    PolicyValuer(Map<String, Tariff> tariffs, ValuationSettings settings) {
        this.tariffs = tariffs;
        this.settings = settings;
    }

    @Override
    public Outcome process(PortfolioRow.Sound row) {
        Policy policy = row.policy();
        Terms terms = new Terms(policy.tariff(), policy.contract());
        UnitValues unit = cache.get(terms);
        if (unit == null) {
            Tariff tariff = tariffs.get(policy.tariff());
            if (tariff == null) {
                return rejected(
                        row,
                        List.of(new Fault(
                                "tariff",
                                Wording.quote(policy.tariff()) + " is an unknown tariff; add it to the job, or "
                                        + Wording.choose(policy.tariff(), tariffs.keySet()))));
            }
            List<Fault> faults = Cover.faults(policy.contract(), tariff);
            if (!faults.isEmpty()) {
                return rejected(row, faults);
            }
            unit = new UnitValues(Cover.of(policy.contract(), tariff), settings.tolerance());
            if (cache.size() < MAX_CACHED_CONTRACTS) {
                cache.put(terms, unit);
            }
        }
        return value(row, unit);
    }

    private Outcome value(PortfolioRow.Sound row, UnitValues unit) {
        Policy policy = row.policy();
        Cover cover = unit.cover();
        double elapsed = policy.elapsedAt(settings.date());
        if (elapsed <= 0 || elapsed > cover.term()) {
            return new Outcome.Excluded(
                    row.line(), policy, elapsed <= 0 ? Exclusion.NOT_STARTED : Exclusion.MATURED, List.of());
        }
        try {
            return new Outcome.Valued(
                    row.line(),
                    unit.at(elapsed, policy.sumInsured()),
                    new HelperSet(
                            policy.tariff(),
                            cover.product(),
                            cover.reliesOnClosingRate(),
                            unit.fHelpers().orElse(null),
                            unit.zones().at(elapsed).orElse(null)));
        } catch (ArithmeticException e) {
            return rejected(
                    row,
                    List.of(new Fault(
                            "sum_insured",
                            "gives figures too large to be right to the cent; check it and the tariff's interest")));
        }
    }

    private static Outcome rejected(PortfolioRow.Sound row, List<Fault> faults) {
        return new Outcome.Excluded(row.line(), row.policy(), Exclusion.REJECTED, faults);
    }
}
