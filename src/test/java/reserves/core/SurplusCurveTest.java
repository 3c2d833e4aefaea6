package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import reserves.core.contract.Contract;
import reserves.core.contract.Costs;
import reserves.core.contract.Cover;
import reserves.core.contract.Product;
import reserves.core.contract.Terms;
import reserves.core.surplus.Experience;
import reserves.core.surplus.Surplus;
import reserves.core.surplus.SurplusBasis;
import reserves.core.surplus.SurplusCurve;
import reserves.core.valuation.UnitValues;

class SurplusCurveTest extends Covers {
    private static final long SUM = 10_000_000_000_00L;

    private static final List<Double> LAPSES = List.of(0.05, 0.03, 0.01);

    /** An endowment with costs, of any premium term and frequency. */
    private static UnitValues unit(Cover cover, int draw) {
        // The booked reserve knows no beta, which is exact for yearly premiums only.
        Costs costs = new Costs(0.04, Costs.Base.SUM, 0.04, draw % 2 == 0 ? 0 : 0.03, 0.002);
        Terms terms = Terms.of(Product.ENDOWMENT, cover.term(), Math.min(cover.term(), draw))
                .withPremiumFrequency(draw % 2 == 0 ? 12 : 1);
        return new UnitValues(
                Cover.of(
                        Contract.of(terms, cover.contract().life().entryAge()),
                        cover.tariff().withCosts(costs)),
                null);
    }

    private static Surplus surplus(UnitValues unit, Experience experience, double elapsed) {
        double held = SUM * unit.loadings().withCosts(unit.curve().at(elapsed), elapsed);
        return new SurplusCurve(unit, new SurplusBasis(experience, null, 2, 0, 1), 1, (int) elapsed)
                .at(elapsed, SUM, held);
    }

    /** The expenses are what the other sources leave of G, so this checks those against G. */
    @Property(seed = SEED, tries = 300)
    void eachSourceIsZeroWhereItsAssumptionIsTheTariffs(
            @ForAll("endowments") Cover cover,
            @ForAll @IntRange(max = 50) int draw,
            @ForAll @IntRange(max = 420) int months) {
        UnitValues unit = unit(cover, draw);
        double elapsed = months % (12 * cover.term() + 1) / 12.0;
        // The premium is rounded to a cent, for up to 35 years.
        assertThat(surplus(unit, new Experience(0.045, 0.7, null, null, null, LAPSES), elapsed)
                        .expenses())
                .isBetween(-20L, 20L);
        Surplus ofCosts = surplus(unit, new Experience(null, 1, null, 0.02, 0.001, List.of()), elapsed);
        assertThat(List.of(ofCosts.interest(), ofCosts.mortality(), ofCosts.lapses()))
                .containsOnly(0L);
        assertThat(surplus(unit, new Experience(0.045, 1, null, null, null, List.of()), elapsed)
                        .mortality())
                .isZero();
        assertThat(surplus(unit, new Experience(null, 0.7, null, null, null, List.of()), elapsed)
                        .interest())
                .isZero();
    }

    /** Stauber's equation 1, forwards from any anniversary. */
    @Property(seed = SEED, tries = 200)
    void theSurplusIsTheReservePlusTheExpectedCashFlows(
            @ForAll("endowments") Cover cover, @ForAll @IntRange(max = 40) int draw) {
        UnitValues unit = unit(cover, 99);
        int n = cover.term();
        int now = draw % n;
        double expected = unit.loadings().withCosts(unit.curve().at(now), now);
        double dividends = 0;
        double lasting = 1;
        for (int t = now; t < n; t++) {
            double q = 0.7 * (1 - survives(cover, t));
            double s = LAPSES.get(Math.min(t, 2));
            double reserve = unit.curve().atAnniversary(t + 1);
            double cash =
                    10 * (t + 1) >= n || t + 1 >= 3 ? Math.max(0, Math.max(1.04 * reserve - 0.04, reserve * 2 / 3)) : 0;
            expected += lasting * (0.98 * unit.loadings().grossPremium() - 0.001 - (q + s * cash) / 1.05);
            dividends += t >= 2 ? lasting : 0;
            lasting *= (1 - q - s) / 1.05;
        }
        Surplus surplus = surplus(unit, new Experience(0.05, 0.7, null, 0.02, 0.001, LAPSES), now);
        assertThat((double) surplus.total()).isCloseTo(SUM * (expected - lasting), within(20.0));
        assertThat((double) surplus.dividendDivisor()).isCloseTo(SUM * dividends, within(1.0));
    }
}
