package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import reserves.core.contract.AgeRule;
import reserves.core.contract.Contract;
import reserves.core.contract.Costs;
import reserves.core.contract.Cover;
import reserves.core.contract.Interest;
import reserves.core.contract.Product;
import reserves.core.contract.SurrenderRule;
import reserves.core.contract.Tariff;
import reserves.core.contract.Terms;
import reserves.core.exact.ReserveCurve;
import reserves.core.helpers.FHelpers;
import reserves.core.helpers.PhiZone;
import reserves.core.helpers.PhiZones;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;
import reserves.core.valuation.UnitValues;

class HelperNumbersTest extends Covers {
    private static final Mortality MORTALITY = Mortality.unisex(new Makeham(0.0005, 0.00003, 1.1).table());

    @Property(seed = SEED)
    void hyperbolaPassesThroughItsThreePoints(@ForAll("endowments") Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        FHelpers helpers = FHelpers.of(cover, curve).orElseThrow();
        for (int year : new int[] {0, (int) Math.ceil(cover.term() / 2.0), cover.term()}) {
            assertThat(helpers.reserve(year)).isCloseTo(curve.atAnniversary(year), within(1e-12));
        }
    }

    @Property(seed = SEED)
    void phiMethodIsTheFMethodWherePhiIsHOverG(@ForAll("endowments") Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        FHelpers helpers = FHelpers.of(cover, curve).orElseThrow();
        double phi = helpers.h() / helpers.g();
        Assume.that(Math.abs(phi) >= 0.0001);
        PhiZone zone = PhiZone.fit(curve, phi, 0, cover.term());
        for (double elapsed = 0; elapsed <= cover.term(); elapsed += 0.25) {
            assertThat(zone.reserve(elapsed)).isCloseTo(helpers.reserve(elapsed), within(1e-10));
        }
    }

    @Property(seed = SEED)
    void oneZoneHasThePapersHelperNumbers(@ForAll("yearlyInsurances") Cover cover) {
        int n = cover.term();
        Assume.that(n > 1 && n <= 50);
        double phi = 0.013;
        int alpha = (int) Math.ceil(n / 2.0);
        ReserveCurve curve = new ReserveCurve(cover);
        double first = curve.atAnniversary(0);
        double last = curve.atAnniversary(n);
        double c = (1 - phi * alpha)
                / (phi * alpha * (n - alpha))
                * (alpha * last - n * curve.atAnniversary(alpha) + (n - alpha) * first);
        PhiZone zone = PhiZone.fit(curve, phi, 0, n);
        assertThat(new double[] {zone.k(), zone.g(), zone.h()})
                .containsExactly(new double[] {first, (last - first - c) / n, (1.0 / n - phi) * c}, within(1e-11));
    }

    @Property(seed = SEED)
    void phiCurvePassesThroughItsThreePointsInEveryZone(@ForAll("covers") Cover cover, @ForAll boolean halved) {
        ReserveCurve curve = new ReserveCurve(cover);
        for (PhiZone zone : new PhiZones(cover, curve, halved ? 0.0005 : null).all()) {
            for (int year : new int[] {zone.from(), (int) Math.ceil((zone.from() + zone.to()) / 2.0), zone.to()}) {
                assertThat(zone.reserve(year)).isCloseTo(curve.atAnniversary(year), within(1e-9));
            }
            assertThat(zone.from() < cover.premiumTerm() && cover.premiumTerm() < zone.to())
                    .as("spans the premiums' end")
                    .isFalse();
            int deferral = cover.contract().terms().deferral();
            assertThat(zone.from() < deferral && deferral < zone.to())
                    .as("spans the first payment")
                    .isFalse();
        }
    }

    @Property(seed = SEED)
    void everyYearWithinTheMethodIsWithinTheTolerance(
            @ForAll("covers") Cover cover, @ForAll("tolerances") double tolerance) {
        ReserveCurve curve = new ReserveCurve(cover);
        PhiZones zones = new PhiZones(cover, curve, tolerance);
        double phi = cover.tariff().phi();
        for (int year = 0; year < cover.term(); year++) {
            Optional<PhiZone> zone = zones.at(year + 0.5);
            assertThat(zone.isPresent()).isEqualTo(Math.abs(phi) >= 0.0001 && phi * (year + 1) < 0.800001);
            if (zone.isPresent()) {
                assertThat(zone.get().reserve(year)).isCloseTo(curve.atAnniversary(year), within(tolerance));
                assertThat(zone.get().reserve(year + 1)).isCloseTo(curve.atAnniversary(year + 1), within(tolerance));
            }
        }
    }

    @Provide
    Arbitrary<Double> tolerances() {
        return Arbitraries.of(0.01, 0.001, 0.00001);
    }

    @Property(seed = SEED)
    void fMethodAppliesOnlyWhereTheReserveRisesFromZeroToOne(@ForAll("covers") Cover cover) {
        boolean applies = Set.of(
                                Product.ENDOWMENT,
                                Product.PURE_ENDOWMENT,
                                Product.FIXED_TERM,
                                Product.JOINT_ENDOWMENT,
                                Product.CHILD_ENDOWMENT)
                        .contains(cover.product())
                && cover.premiumTerm() == cover.term();
        ReserveCurve curve = new ReserveCurve(cover);
        double atSupport = curve.atAnniversary((int) Math.ceil(cover.term() / 2.0));
        assertThat(FHelpers.of(cover, curve).isPresent()).isEqualTo(applies && atSupport > 0 && atSupport < 1);
    }

    @Example
    void zoneOfOneYearIsAStraightLine() {
        PhiZone zone = zones(11, 10, 0.014).at(10.5).orElseThrow();
        assertThat(List.of(zone.from(), zone.to())).containsExactly(10, 11);
        assertThat(zone.h()).isZero();
    }

    @Example
    void zonesNearThePoleOrWithoutCurvatureAreOutsideTheMethod() {
        assertThat(zones(50, 50, 0.016).all()).hasSize(1);
        assertThat(zones(51, 51, 0.016).all()).isEmpty();
        assertThat(zones(51, 20, 0.016).all()).extracting(PhiZone::to).containsExactly(20);
        assertThat(zones(20, 20, 0.00009).all()).isEmpty();
        assertThat(zones(20, 20, -0.002).all()).hasSize(1);
    }

    private static PhiZones zones(int term, int premiumTerm, double phi) {
        Cover cover = Cover.of(
                Contract.of(Terms.of(Product.ENDOWMENT, term, premiumTerm), 20),
                new Tariff(
                        new Interest(0.03),
                        MORTALITY,
                        phi,
                        Costs.NONE,
                        Tariff.PremiumBasis.ANNUAL,
                        AgeRule.NEAREST,
                        SurrenderRule.USUAL,
                        null));
        return new UnitValues(cover, null).zones();
    }
}
