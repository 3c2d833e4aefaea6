package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import reserves.core.approximation.Approximation;
import reserves.core.approximation.Approximation.Method;
import reserves.core.approximation.Approximations;
import reserves.core.approximation.Series;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.DeathBenefit;
import reserves.core.contract.Interest;
import reserves.core.contract.Life;
import reserves.core.contract.Product;
import reserves.core.contract.Tariff;
import reserves.core.contract.Terms;
import reserves.core.exact.ReserveCurve;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;
import reserves.core.split.AnnuityCertain;

class ApproximationsTest extends Covers {
    private static final Tariff TARIFF =
            new Tariff(new Interest(0.03), Mortality.unisex(new Makeham(0.0005, 0.00003, 1.1).table()));

    private static Optional<Approximation> find(Cover cover, Method method) {
        return Approximations.of(cover).stream()
                .filter(each -> each.method() == method)
                .findFirst();
    }

    private static double largestError(Cover cover, Method method) {
        Series series = find(cover, method).orElseThrow().total();
        ReserveCurve exact = new ReserveCurve(cover);
        return IntStream.range(0, series.reserves().size())
                .mapToDouble(year -> Math.abs(series.reserves().get(year) - exact.at(year)))
                .reduce(Math.abs(series.premium() - exact.netPremium()), Math::max);
    }

    /** Wenk 1953, equations 3 and 4. */
    @Property(seed = SEED)
    void mergedAnnuitiesKeepTheirValueAtAllTimes(
            @ForAll("tariffs") Tariff tariff,
            @ForAll @IntRange(min = 5, max = 40) int first,
            @ForAll @IntRange(min = 5, max = 40) int second,
            @ForAll @IntRange(max = 5) int t) {
        Interest interest = tariff.interest();
        AnnuityCertain merged = new AnnuityCertain(300, first).merge(new AnnuityCertain(700, second), interest);
        assertThat(merged.amount()).isEqualTo(1000);
        assertThat(new AnnuityCertain(1000, merged.years() - t).presentValue(interest))
                .isCloseTo(
                        300 * interest.annuityCertain(first - t) + 700 * interest.annuityCertain(second - t),
                        within(1e-8));
    }

    @Property(seed = SEED)
    void theTwoIdentitiesAmongThemAreExact(@ForAll("yearlyInsurances") Cover cover) {
        Method method = cover.product() == Product.TERM ? Method.TWO_ANNUITIES : Method.ALBERS;
        boolean limited = cover.premiumTerm() > 0
                && cover.premiumTerm() < cover.term()
                && cover.product().onDeath() == DeathBenefit.SUM;
        Assume.that((limited || cover.product() == Product.TERM)
                && cover.contract().life().entryAge() + cover.premiumTerm() < 90);
        assertThat(largestError(cover, method)).isLessThan(1e-9);
    }

    @Property(seed = SEED)
    void everyApproximationOfEveryCoverIsANumber(@ForAll("covers") Cover cover) {
        for (Approximation approximation : Approximations.of(cover)) {
            assertThat(approximation.total().premium()).isFinite();
            assertThat(approximation.total().reserves()).isNotEmpty().allMatch(Double::isFinite);
        }
    }

    /** They are right to the first order in q, so a tenth of the mortality leaves about a hundredth of the error. */
    @Example
    void lidstoneAndTheScaledAnnuityErrOnlyInTheSecondOrder() {
        Tariff lighter =
                TARIFF.withMortality(Mortality.unisex(TARIFF.mortality().male().scaled(0.1)));
        for (int premiumTerm : new int[] {0, 15, 30}) {
            for (Product product : List.of(
                    Product.JOINT_ENDOWMENT,
                    Product.CHILD_ENDOWMENT,
                    Product.ENDOWMENT,
                    Product.TERM,
                    Product.FIXED_TERM)) {
                boolean single = product.lives() == Product.Lives.ONE;
                Terms terms = Terms.of(product, 30, premiumTerm).withExtraMortality(single ? 2 : 0);
                Contract contract = new Contract(terms, new Life(null, 25), single ? null : new Life(null, 35), null);
                Method method = single ? Method.SCALED_ANNUITY : Method.LIDSTONE;
                assertThat(largestError(Cover.of(contract, lighter), method))
                        .as("%s", terms)
                        .isLessThan(largestError(Cover.of(contract, TARIFF), method) / 50 + 1e-14);
            }
        }
    }

    /** The contracts of the paper's tables 1 and 2, whose mortality table is not to be had; their savings columns need none. */
    @Example
    void thePapersTwoCasesBeatTheSubstituteAge() {
        Cover joint = Cover.of(
                new Contract(Terms.of(Product.JOINT_ENDOWMENT, 30, null), new Life(null, 35), new Life(null, 28), null),
                TARIFF);
        assertThat(largestError(joint, Method.LIDSTONE)).isLessThan(largestError(joint, Method.SUBSTITUTE_AGE));
        assertThat(10_000
                        * find(joint, Method.LIDSTONE)
                                .orElseThrow()
                                .parts()
                                .get(0)
                                .series()
                                .reserves()
                                .get(15))
                .isCloseTo(3909.4, within(0.1));

        Cover rated = Cover.of(Contract.of(Terms.of(Product.ENDOWMENT, 35, null).withExtraMortality(2), 25), TARIFF);
        assertThat(largestError(rated, Method.SCALED_ANNUITY)).isLessThan(largestError(rated, Method.SUBSTITUTE_AGE));
        Series savings =
                find(rated, Method.SCALED_ANNUITY).orElseThrow().parts().get(0).series();
        assertThat(IntStream.rangeClosed(1, 11)
                        .mapToDouble(step -> 10_000 * savings.reserves().get(3 * step))
                        .toArray())
                .containsExactly(
                        new double[] {
                            511.2, 1069.8, 1680.3, 2347.3, 3076.1, 3872.6, 4742.9, 5693.9, 6733.1, 7868.6, 9109.5
                        },
                        within(0.1));
    }

    /** With c = 2^(1/8), two Gompertz lives of 30 are exactly one of 38. */
    @Example
    void theSubstituteAgeHasTheNearestPremium() {
        Tariff gompertz = TARIFF.withMortality(Mortality.unisex(new Makeham(0, 0.00005, Math.pow(2, 0.125)).table()));
        Life life = new Life(null, 30);
        Cover joint = Cover.of(new Contract(Terms.of(Product.JOINT_ENDOWMENT, 25, null), life, life, null), gompertz);
        assertThat(find(joint, Method.SUBSTITUTE_AGE).orElseThrow().parameter()).isEqualTo(38);
    }

    /** Without mortality the policy is all savings, for which merging is exact. */
    @Example
    void theFictitiousTermIsThatOfTheMergedSavingsPlans() {
        Cover cover = Cover.of(
                Contract.of(Terms.of(Product.ENDOWMENT, 30, 15), 30),
                TARIFF.withMortality(Mortality.unisex(new Makeham(0, 0, 1).table())));
        double single = Math.pow(1.03, -30);
        double amount = single / annuityCertain(cover, 15) + (1 - single) / annuityCertain(cover, 30);
        double term = find(cover, Method.FICTITIOUS_TERM).orElseThrow().parameter();
        assertThat(amount * (1 - Math.pow(1.03, -term)) / (0.03 / 1.03)).isCloseTo(1, within(1e-12));
    }
}
