package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import reserves.core.contract.Cover;
import reserves.core.contract.Tariff;
import reserves.core.contract.Timing;
import reserves.core.helpers.FHelpers;
import reserves.core.helpers.PhiZone;
import reserves.core.valuation.Booked;
import reserves.core.valuation.Estimate;
import reserves.core.valuation.Group;
import reserves.core.valuation.GroupValues;
import reserves.core.valuation.Parts;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.Tally;
import reserves.core.valuation.UnitValues;

class GroupTest extends Covers {
    private static final long SUM = 10_000_000;

    @Property(seed = SEED, tries = 100)
    void onAnAnniversaryTheGroupIsWithinTheTolerance(
            @ForAll @Size(min = 1, max = 20) List<@From("covers") Cover> drawn) {
        Tariff tariff = drawn.get(0).tariff();
        Group group = new Group(tariff.phi());
        int year = (drawn.get(0).term() + 2) / 3;
        for (Cover cover : drawn) {
            if (cover.term() >= year) {
                UnitValues unit = new UnitValues(Cover.of(cover.contract(), tariff), 0.001);
                group.add(
                        unit.at(new Timing(year, 0, 0), SUM),
                        unit.fHelpers().orElse(null),
                        unit.zones().at(year).orElse(null));
            }
        }
        GroupValues values = group.values();
        assertThat(values.phiMethod().reserve())
                .isCloseTo(
                        values.exact().reserve().total(), within(values.exact().sumInsured() / 1000));
    }

    /** By hand: t = (1000·10 + 3000·10.5 + 1000·10.5)/5000 = 10.4. */
    @Example
    void groupReservesComeFromTheHelperSumsAtTheWeightedMeanTime() {
        Group group = new Group(0.01);
        group.add(policy(10, 1000, 400), new FHelpers(1.25, 0.04, 0.0004), new PhiZone(0, 20, 0.01, 0.1, 0.02, 0.01));
        group.add(policy(10.5, 3000, 1600), new FHelpers(0.8, 0.05, -0.0005), null);
        group.add(policy(10.5, 1000, 77), null, new PhiZone(5, 15, 0.01, 0, -0.01, 0.03));
        GroupValues values = group.values();
        assertThat(values.meanElapsed()).isCloseTo(10.4, within(1e-12));
        assertThat(values.fMethod().reserve())
                .isEqualTo(Math.round(100 * (10.4 * 40 / 0.896 + 10.4 * 150 / 1.104 + 77)));
        assertThat(values.fixedPhi().reserve()).isEqualTo(Math.round(100 * (10.4 / 0.896 * 190 + 77)));
        assertThat(values.phiMethod().reserve())
                .isEqualTo(Math.round(100 * (100 + 10.4 * 10 + 10.4 / 0.896 * 40 + 1600)));
        assertThat(values.fMethod().carried()).isEqualTo(new Tally(1, 7_700));
        assertThat(values.phiMethod().carried()).isEqualTo(new Tally(1, 160_000));
    }

    @Example
    void groupAtAFormulasPoleIsCarriedExactly() {
        Group group = new Group(0.02);
        group.add(policy(50, 1000, 800), new FHelpers(5, 0.004, 0.0001), new PhiZone(49, 50, 0.02, 0, 0.016, 0));
        GroupValues values = group.values();
        assertThat(List.of(values.fMethod(), values.fixedPhi(), values.phiMethod()))
                .containsOnly(new Estimate(80_000, new Tally(1, 80_000)));
    }

    @Example
    void groupWithoutASumInsuredHasNoReserve() {
        Group group = new Group(0.01);
        group.add(policy(3.5, 0, 0), new FHelpers(1.25, 0.04, 0.0004), new PhiZone(0, 20, 0.01, 0.1, 0.02, 0.01));
        GroupValues values = group.values();
        assertThat(values.meanElapsed()).isEqualTo(3.5);
        assertThat(List.of(values.fMethod(), values.fixedPhi(), values.phiMethod()))
                .containsOnly(Estimate.ZERO);
    }

    private static PolicyValues policy(double elapsed, long sum, long reserve) {
        return new PolicyValues(
                elapsed,
                true,
                1,
                100 * sum,
                Parts.ZERO,
                new Parts(100 * reserve, 0, 0),
                0,
                0,
                null,
                null,
                null,
                new Booked(0, 0, 0, 0, 0));
    }
}
