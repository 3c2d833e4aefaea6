package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import reserves.core.contract.Costs;
import reserves.core.contract.Cover;
import reserves.core.contract.Tariff;
import reserves.core.contract.Timing;
import reserves.core.mortality.Mortality;
import reserves.core.mortality.MortalityTable;
import reserves.core.revaluation.NewBasis;
import reserves.core.revaluation.Revalued;
import reserves.core.revaluation.Revaluer;
import reserves.core.revaluation.Scenario;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.UnitValues;

class RevaluerTest extends Covers {
    private static final long SUM = 100_000_000_00L;

    private static Revalued revalue(UnitValues unit, Timing timing, List<Double> spotRates, Integer years) {
        Scenario scenario = new Scenario(spotRates, years, false, Scenario.Premiums.FIXED, null, 1, Set.of());
        NewBasis basis =
                NewBasis.of(List.of(scenario), "T", unit.cover().tariff()).get(0);
        return new Revaluer().on(unit, basis).at(timing, unit.at(timing, SUM));
    }

    @Property(seed = SEED, tries = 300)
    void theTariffsOwnRateReturnsItsFigures(
            @ForAll("allCovers") Cover cover, @ForAll @IntRange(max = 1200) int months) {
        UnitValues unit = new UnitValues(
                Cover.of(
                        cover.contract(),
                        cover.tariff().withCosts(new Costs(0.04, Costs.Base.SUM, 0.025, 0.03, 0.002))),
                null);
        Timing timing = Timing.afterMonths(
                months % (12 * cover.term() + 1), cover.contract().terms());
        PolicyValues before = unit.at(timing, SUM);
        double rate = cover.tariff().interest().rate();
        assertThat(revalue(unit, timing, List.of(rate, rate, rate), 7))
                .isEqualTo(new Revalued(
                        before.premium(),
                        before.reserve(),
                        before.booked().balanceReserve(),
                        0,
                        before.reserve().total()));
    }

    /** Summed forwards with the spot rates themselves, where the code goes backwards with forward rates. */
    @Property(seed = SEED, tries = 300)
    void aCurveDiscountsEachCashFlowAtItsSpotRate(
            @ForAll("yearlyInsurances") Cover cover, @ForAll @IntRange(max = 100) int draw) {
        int now = draw % cover.term();
        List<Double> spots = IntStream.rangeClosed(1, 101)
                .mapToObj(term -> 0.03 - 0.035 / term)
                .toList();
        IntToDoubleFunction discount = year -> year == now ? 1 : Math.pow(1 + spots.get(year - now - 1), now - year);
        UnitValues unit = new UnitValues(cover, null);
        double expected = 0;
        double alive = 1;
        for (int year = now; year < cover.term(); year++) {
            double onDeath = switch (cover.product()) {
                case PURE_ENDOWMENT -> 0;
                case FIXED_TERM -> discount.applyAsDouble(cover.term());
                case FAMILY_INCOME ->
                    IntStream.range(year + 1, cover.term())
                            .mapToDouble(discount)
                            .sum();
                default -> discount.applyAsDouble(year + 1);
            };
            double premium = year < cover.premiumTerm() ? unit.curve().netPremium() : 0;
            expected += alive * ((1 - survives(cover, year)) * onDeath - premium * discount.applyAsDouble(year));
            alive *= survives(cover, year);
        }
        expected += alive * cover.product().atMaturity() * discount.applyAsDouble(cover.term());
        assertThat((double) revalue(unit, new Timing(now, 0, 0), spots, null)
                        .reserve()
                        .total())
                .isCloseTo(expected * SUM, within(1.0));
    }

    /** Without mortality there is no risk part to neglect. */
    @Property(seed = SEED, tries = 100)
    void theShortcutIsExactForPureSavings(@ForAll("endowments") Cover cover, @ForAll @IntRange(max = 420) int months) {
        Tariff immortal = cover.tariff().withMortality(Mortality.unisex(MortalityTable.of(0, new double[120])));
        UnitValues unit = new UnitValues(Cover.of(cover.contract(), immortal), null);
        Revalued after = revalue(
                unit,
                Timing.afterMonths(
                        months % (12 * cover.term()), cover.contract().terms()),
                List.of(0.07, 0.08),
                5);
        assertThat(after.shortcutReserve()).isCloseTo(after.reserve().total(), within(2L));
        assertThat(after.reserve().savings()).isCloseTo(after.reserve().total(), within(1L));
    }
}
