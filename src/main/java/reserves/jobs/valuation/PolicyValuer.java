package reserves.jobs.valuation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.Fault;
import reserves.core.contract.Policy;
import reserves.core.contract.PortfolioRow;
import reserves.core.contract.Tariff;
import reserves.core.contract.Timing;
import reserves.core.contract.UnfitContractException;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.UnitValues;
import reserves.input.Wording;
import reserves.store.Exclusion;
import reserves.store.HelperSet;
import reserves.store.Outcome;
import reserves.store.ValuationSettings;

/** Gives every policy exactly one outcome. One instance serves all threads, which share its unit values. */
final class PolicyValuer implements ItemProcessor<PortfolioRow.Sound, Outcome> {

    private record CacheKey(String tariff, Contract contract) {}

    private final Map<String, Tariff> tariffs;
    private final ValuationSettings settings;
    private final Map<CacheKey, UnitValues> cache = new ConcurrentHashMap<>();
    /** Once it is used up, further contracts are computed each time they occur. */
    private final AtomicLong cacheBytesLeft =
            new AtomicLong(Runtime.getRuntime().maxMemory() / 4);

    PolicyValuer(Map<String, Tariff> tariffs, ValuationSettings settings) {
        this.tariffs = tariffs;
        this.settings = settings;
    }

    @Override
    public Outcome process(PortfolioRow.Sound row) {
        Policy policy = row.policy();
        Tariff tariff = tariffs.get(policy.tariff());
        if (tariff == null) {
            return rejected(
                    row,
                    List.of(new Fault(
                            "tariff",
                            Wording.quote(policy.tariff()) + " is not among the job's tariffs; "
                                    + Wording.choose(policy.tariff(), tariffs.keySet()))));
        }
        try {
            return value(row, unitValues(policy, tariff));
        } catch (UnfitContractException e) {
            return rejected(row, e.faults());
        } catch (ArithmeticException e) {
            return rejected(
                    row,
                    List.of(new Fault(
                            "sum_insured",
                            "gives figures too large to be right to the cent; check it and the tariff's interest")));
        }
    }

    private UnitValues unitValues(Policy policy, Tariff tariff) {
        CacheKey key = new CacheKey(policy.tariff(), policy.contract(tariff, settings.date()));
        UnitValues unit = cache.get(key);
        if (unit == null) {
            unit = new UnitValues(Cover.of(key.contract(), tariff), settings.tolerance());
            if (cacheBytesLeft.addAndGet(-approximateBytes(unit)) > 0) {
                cache.put(key, unit);
            }
        }
        return unit;
    }

    /** A dozen small objects, up to five numbers a year, and the zones. */
    private static long approximateBytes(UnitValues unit) {
        return 600 + 40L * unit.cover().term() + 56L * unit.zones().all().size();
    }

    private Outcome value(PortfolioRow.Sound row, UnitValues unit) {
        Policy policy = row.policy();
        Cover cover = unit.cover();
        Timing timing = policy.start().timing(settings.date(), settings.dayCount(), policy.terms());
        double elapsed = timing.elapsed();
        if (elapsed <= 0) {
            return new Outcome.Excluded(row.line(), policy, Exclusion.NOT_STARTED, List.of());
        }
        if (elapsed > cover.term()) {
            return new Outcome.Excluded(
                    row.line(),
                    policy,
                    policy.terms().term() == null ? Exclusion.PAST_TABLE : Exclusion.MATURED,
                    List.of());
        }
        PolicyValues one = unit.at(timing, policy.sumInsured());
        Long contractPremium = policy.contractPremium();
        return new Outcome.Valued(
                row.line(),
                one.times(policy.count()),
                new HelperSet(
                        policy.currency(),
                        policy.tariff(),
                        cover.product(),
                        cover.reliesOnClosingRate(),
                        unit.fHelpers().orElse(null),
                        unit.zones().at(elapsed).orElse(null)),
                (contractPremium == null || policy.count() == 0)
                        ? null
                        : settings.premiumTolerance().accepts(one, contractPremium));
    }

    private static Outcome rejected(PortfolioRow.Sound row, List<Fault> faults) {
        return new Outcome.Excluded(row.line(), row.policy(), Exclusion.REJECTED, faults);
    }
}
