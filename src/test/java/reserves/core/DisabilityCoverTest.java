package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import reserves.core.contract.Costs;
import reserves.core.contract.Cover;
import reserves.core.contract.Terms;
import reserves.core.contract.Timing;
import reserves.core.valuation.Parts;
import reserves.core.valuation.UnitValues;

class DisabilityCoverTest extends Covers {
    /** The benefits, the premium annuity and the years alive, summed forwards over the states' probabilities. */
    private static double[] forwards(Cover cover, int from, boolean startsDisabled) {
        Terms terms = cover.contract().terms();
        boolean ownTable = cover.tariff().disability().disabledMortality() != null;
        double active = startsDisabled ? 0 : 1;
        double disabled = 1 - active;
        double[] sums = new double[3];
        for (int year = from; year < cover.term(); year++) {
            double j = year == cover.term() - 1
                    ? 0
                    : 0.004 + 0.00005 * Math.pow(1.09, cover.contract().life().entryAge() + year);
            double survives = survives(cover, year);
            double disabledSurvives = ownTable ? 0.96 : survives;
            sums[0] += disabled * instalments(cover, terms.paymentFrequency(), disabledSurvives);
            sums[1] += year < terms.premiumTerm()
                    ? active * instalments(cover, terms.premiumFrequency(), survives * (1 - j))
                    : 0;
            sums[2] += active + disabled;
            disabled = discount(cover) * (disabled * disabledSurvives + active * survives * j);
            active *= discount(cover) * survives * (1 - j);
        }
        return sums;
    }

    @Property(seed = SEED, tries = 300)
    void eachStatesReserveIsItsExpectedCashFlows(@ForAll("disabilityCovers") Cover plain) {
        Cover cover = Cover.of(plain.contract(), plain.tariff().withCosts(new Costs(0, Costs.Base.SUM, 0, 0, 0.01)));
        UnitValues unit = new UnitValues(cover, null);
        double[] atIssue = forwards(cover, 0, false);
        double premium = atIssue[1] == 0 ? 0 : atIssue[0] / atIssue[1];
        double loading = atIssue[1] == 0 ? 0 : 0.01 * atIssue[2] / atIssue[1];
        assertThat(unit.atIssue().curve().netPremium()).isCloseTo(premium, within(1e-10));
        for (int year = 0; year <= cover.term(); year++) {
            double[] sums = forwards(cover, year, cover.contract().terms().inClaim());
            assertThat(unit.curve().atAnniversary(year)).isCloseTo(sums[0] - premium * sums[1], within(1e-10));
            assertThat(unit.loadings().expenseReserve(year))
                    .isCloseTo(0.01 * sums[2] - loading * sums[1], within(1e-10));
            Parts reserve = unit.at(new Timing(year, 0, 0), 100_000).reserve();
            assertThat(reserve.risk()).isEqualTo(reserve.total());
        }
    }
}
