package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import reserves.core.contract.Costs;
import reserves.core.contract.Cover;
import reserves.core.contract.Timing;
import reserves.core.valuation.Booked;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.UnitValues;

class CostsTest extends Covers {
    private static final long SUM = 10_000_000_000L;

    @Provide
    Arbitrary<Costs> costs() {
        Arbitrary<Double> rate = Arbitraries.integers().between(0, 20).map(points -> points / 4000.0);
        return Combinators.combine(rate, Arbitraries.of(Costs.Base.class), rate, rate, rate)
                .as(Costs::new);
    }

    /** Year by year forwards, as a fund: gross premiums in; costs and benefits out; the Zillmer and expense reserves held. */
    @Property(seed = SEED)
    void theGrossPremiumPaysForBenefitsCostsAndReserves(
            @ForAll("yearlyInsurances") Cover net, @ForAll("costs") Costs drawn) {
        Costs costs = new Costs(drawn.alpha(), drawn.alphaBase(), drawn.alpha(), drawn.beta(), drawn.gamma());
        Cover cover = Cover.of(net.contract(), net.tariff().withCosts(costs));
        UnitValues unit = new UnitValues(cover, null);
        int m = cover.premiumTerm();
        double gross =
                m == 0 ? unit.loadings().grossSinglePremium() : unit.loadings().grossPremium();
        int premiums = Math.max(1, m);
        double fund = -costs.alpha() * (costs.alphaBase() == Costs.Base.SUM ? 1 : premiums * gross);
        double inForce = 1;
        for (int year = 0; year < cover.term(); year++) {
            fund += inForce * ((year < premiums ? gross * (1 - costs.beta()) : 0) - costs.gamma());
            fund -= inForce * discount(cover) * (1 - survives(cover, year)) * onDeath(cover, year);
            inForce *= discount(cover) * survives(cover, year);
            Booked booked = unit.at(new Timing(year + 1, 0, 0), SUM).booked();
            assertThat(inForce * (booked.zillmerReserve() + booked.expenseReserve()) / SUM)
                    .as("year %d", year)
                    .isCloseTo(fund, within(1e-9));
        }
    }

    @Property(seed = SEED)
    void theZillmerReserveStartsAtTheDebtAndOnlyTheBalanceReserveIsRaisedToZero(
            @ForAll("covers") Cover net, @ForAll("costs") Costs costs) {
        Assume.that(net.premiumTerm() > 0);
        UnitValues unit = new UnitValues(Cover.of(net.contract(), net.tariff().withCosts(costs)), null);
        Booked start = unit.at(new Timing(0, 0, 0), SUM).booked();
        double base = costs.alphaBase() == Costs.Base.SUM
                ? 1
                : net.premiumTerm() * unit.loadings().grossPremium();
        assertThat((double) start.zillmerReserve()).isCloseTo(-costs.zillmer() * base * SUM, within(0.501));
        assertThat(start.balanceReserve()).isZero();
        PolicyValues paidUp = unit.at(new Timing(net.premiumTerm(), 0, 0), SUM);
        assertThat(paidUp.booked().zillmerReserve()).isEqualTo(paidUp.reserve().total());
    }

    @Property(seed = SEED)
    void withoutCostsTheBookedFiguresAreTheNetOnes(@ForAll("covers") Cover cover) {
        PolicyValues values = new UnitValues(cover, null).at(new Timing(0.75, 0.25, 0.25), SUM);
        Booked booked = values.booked();
        assertThat(List.of(booked.grossPremium(), booked.zillmerPremium()))
                .containsOnly(values.premium().total());
        assertThat(booked.balanceReserve())
                .isEqualTo(Math.max(0, values.reserve().total()));
        assertThat((double) booked.unearnedPremium()).isCloseTo(values.premium().total() / 4.0, within(0.7));
    }
}
