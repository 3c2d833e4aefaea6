package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.DeathBenefit;
import reserves.core.contract.Interest;
import reserves.core.contract.Life;
import reserves.core.contract.Product;
import reserves.core.contract.Tariff;
import reserves.core.contract.Terms;
import reserves.core.contract.Timing;
import reserves.core.exact.ReserveCurve;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.UnitValues;

class ProductsTest extends Covers {
    private static final long SUM = 100_000_000;

    private static ReserveCurve curve(Terms terms, int age, Tariff tariff) {
        return new ReserveCurve(Cover.of(Contract.of(terms, age), tariff));
    }

    @Provide
    Arbitrary<Integer> frequencies() {
        return Arbitraries.of(1, 2, 4, 12);
    }

    @Property(seed = SEED)
    void deferredPlusTemporaryIsTheLifelongAnnuity(
            @ForAll("tariffs") Tariff tariff,
            @ForAll @IntRange(max = 70) int age,
            @ForAll @IntRange(min = 1, max = 30) int years,
            @ForAll("frequencies") int perYear) {
        ReserveCurve lifelong = curve(Terms.of(Product.ANNUITY, null, 0).withPayments(0, perYear), age, tariff);
        ReserveCurve deferred = curve(Terms.of(Product.ANNUITY, null, 0).withPayments(years, perYear), age, tariff);
        ReserveCurve temporary = curve(Terms.of(Product.ANNUITY, years, 0).withPayments(0, perYear), age, tariff);
        for (int year = 0; year <= years; year++) {
            assertThat(deferred.at(year) + temporary.at(year)).isCloseTo(lifelong.at(year), within(1e-10));
        }
    }

    /** A = 1 − d·ä, and ä(f) = ä − (f−1)/(2f). */
    @Property(seed = SEED)
    void lifelongAnnuityFollowsFromWholeLife(
            @ForAll("tariffs") Tariff tariff,
            @ForAll @IntRange(max = 100) int age,
            @ForAll("frequencies") int perYear) {
        double yearly =
                curve(Terms.of(Product.ANNUITY, null, null), age, tariff).singlePremium();
        double d = tariff.interest().rate() / (1 + tariff.interest().rate());
        assertThat(curve(Terms.of(Product.WHOLE_LIFE, null, 0), age, tariff).singlePremium())
                .isCloseTo(1 - d * yearly, within(1e-12));
        assertThat(curve(Terms.of(Product.ANNUITY, null, null).withPayments(0, perYear), age, tariff)
                        .singlePremium())
                .isCloseTo(yearly - (perYear - 1) / (2.0 * perYear), within(1e-10));
    }

    @Property(seed = SEED)
    void atZeroInterestASumThatIsPaidInAnyCaseCostsItself(@ForAll("covers") Cover drawn) {
        Assume.that(drawn.product().onDeath() != DeathBenefit.NOTHING
                && drawn.product().atMaturity() == 1);
        Cover cover = Cover.of(
                drawn.contract(), new Tariff(new Interest(0), drawn.tariff().mortality()));
        assertThat(new ReserveCurve(cover).singlePremium()).isCloseTo(1, within(1e-14));
    }

    @Property(seed = SEED, tries = 50)
    void inTheTablesLastYearDeathIsCertainAndNothingLiesBeyond(@ForAll("tariffs") Tariff tariff) {
        int last = tariff.mortality().male().lastAge();
        double v = 1 / (1 + tariff.interest().rate());
        assertThat(curve(Terms.of(Product.ANNUITY, null, null), last, tariff).singlePremium())
                .isEqualTo(1);
        assertThat(curve(Terms.of(Product.WHOLE_LIFE, null, null), last, tariff).netPremium())
                .isCloseTo(v, within(1e-15));
        assertThat(curve(Terms.of(Product.TERM, 1, null).withExtraMortality(-0.5), last, tariff)
                        .netPremium())
                .isCloseTo(v, within(1e-15));
        assertThat(curve(Terms.of(Product.PURE_ENDOWMENT, 1, null), last, tariff)
                        .netPremium())
                .isZero();
        assertThatThrownBy(() -> curve(Terms.of(Product.ANNUITY, 2, null), last, tariff))
                .hasMessageContaining("past the table's last age");
        Contract joint = new Contract(
                Terms.of(Product.JOINT_ENDOWMENT, 2, null), new Life(null, 30), new Life(null, last), null);
        assertThatThrownBy(() -> Cover.of(joint, tariff)).hasMessageContaining("past the table's last age");
    }

    /** Gompertz's law of uniform seniority: c^w = c^x + c^y. With c = 2^(1/8), two lives of x are one of x + 8. */
    @Property(seed = SEED, tries = 100)
    void twoGompertzLivesAreOneOlderLife(
            @ForAll @IntRange(max = 60) int age, @ForAll @IntRange(min = 1, max = 30) int term) {
        Tariff tariff =
                new Tariff(new Interest(0.03), Mortality.unisex(new Makeham(0, 0.00005, Math.pow(2, 0.125)).table()));
        Life life = new Life(null, age);
        ReserveCurve joint = new ReserveCurve(
                Cover.of(new Contract(Terms.of(Product.JOINT_ENDOWMENT, term, null), life, life, null), tariff));
        ReserveCurve older = curve(Terms.of(Product.ENDOWMENT, term, null), age + 8, tariff);
        assertThat(joint.netPremium()).isCloseTo(older.netPremium(), within(1e-13));
        assertThat(joint.at(term / 2.0)).isCloseTo(older.at(term / 2.0), within(1e-13));
    }

    @Property(seed = SEED, tries = 100)
    void extraMortalityIsAScaledTable(@ForAll("endowments") Cover normal) {
        Cover rated = changed(normal, normal.contract().terms().withExtraMortality(1));
        Cover scaled = Cover.of(
                normal.contract(),
                normal.tariff()
                        .withMortality(Mortality.unisex(
                                normal.tariff().mortality().male().scaled(2))));
        assertThat(new ReserveCurve(rated).netPremium()).isEqualTo(new ReserveCurve(scaled).netPremium());
    }

    /** The reserve set up at the end of the year of death is the benefit that was priced. */
    @Property(seed = SEED)
    void aClaimIsWorthWhatIsStillOwed(@ForAll("covers") Cover cover) {
        Assume.that(cover.product().canBeInClaim());
        UnitValues claim =
                new UnitValues(changed(cover, cover.contract().terms().withClaim(true)), null);
        boolean child = cover.product() == Product.CHILD_ENDOWMENT;
        for (int year = 1; year <= cover.term(); year++) {
            double owed = child
                    ? 1 - (1 - discount(cover)) * lifeAnnuity(cover, year, cover.term())
                    : onDeath(cover, year - 1);
            PolicyValues values = claim.at(new Timing(year, 0, 0), SUM);
            assertThat((double) values.reserve().total()).isCloseTo(SUM * owed, within(0.501));
            assertThat(values.sumAtRisk())
                    .isEqualTo(child ? SUM - values.reserve().total() : 0);
            assertThat(values.paying()).isFalse();
            assertThat(values.premium())
                    .isEqualTo(new UnitValues(cover, null)
                            .at(new Timing(year, 0, 0), SUM)
                            .premium());
        }
    }

    /** Without interest and mortality, the reserve is simply the instalments still to come. */
    @Property(seed = SEED)
    void anAnnuityInPaymentHoldsOnlyWhatItHasNotPaid(
            @ForAll("frequencies") int perYear, @ForAll @IntRange(min = 1, max = 120) int months) {
        Terms terms = Terms.of(Product.ANNUITY, 10, 0).withPayments(3, perYear);
        Tariff tariff = new Tariff(new Interest(0), Mortality.unisex(new Makeham(0, 0, 1).table()));
        PolicyValues values = new UnitValues(Cover.of(Contract.of(terms, 60), tariff), null)
                .at(Timing.afterMonths(months, terms), 1200);
        long toCome = IntStream.range(36, 120)
                        .filter(month -> month >= months && month % (12 / perYear) == 0)
                        .count()
                * 1200
                / perYear;
        assertThat(List.of(
                        values.reserve().survival(),
                        values.phiReserve(),
                        values.booked().balanceReserve()))
                .containsOnly(toCome);
    }
}
