package reserves.core;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import reserves.core.contract.AgeRule;
import reserves.core.contract.Contract;
import reserves.core.contract.Costs;
import reserves.core.contract.Cover;
import reserves.core.contract.DisabilityBasis;
import reserves.core.contract.Interest;
import reserves.core.contract.Life;
import reserves.core.contract.Product;
import reserves.core.contract.SurrenderRule;
import reserves.core.contract.Tariff;
import reserves.core.contract.Terms;
import reserves.core.disability.IncidenceLaw;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;
import reserves.core.mortality.MortalityTable;

/** Random covers of every product on death or survival, premium term and frequency, at negative, zero and positive interest. */
abstract class Covers {
    static final String SEED = "1954";

    @Provide
    Arbitrary<Cover> covers() {
        Arbitrary<Integer> frequencies = Arbitraries.of(1, 2, 4, 12);
        return Combinators.combine(
                        Arbitraries.of(Product.class).filter(product -> !product.coversDisability()),
                        tariffs(),
                        Arbitraries.integers().between(0, 65).tuple2(),
                        Arbitraries.integers().between(1, 35),
                        Arbitraries.integers().between(0, 70),
                        Arbitraries.integers().between(0, 34),
                        frequencies.tuple2(),
                        Arbitraries.of(0.0, 0.0, 0.5, -0.25))
                .as((product, tariff, ages, term, premiumTerm, deferral, perYear, extra) -> {
                    boolean annuity = product == Product.ANNUITY;
                    boolean forLife = product == Product.WHOLE_LIFE || (annuity && term % 2 == 0);
                    int years = forLife ? tariff.mortality().male().lastAge() + 1 - ages.get1() : term;
                    int deferred = annuity ? deferral % years : 0;
                    Terms terms = new Terms(
                            product,
                            years,
                            Math.min(premiumTerm, annuity ? deferred : years),
                            perYear.get1(),
                            deferred,
                            annuity ? perYear.get2() : 1,
                            extra,
                            false);
                    return Cover.of(contract(terms, ages), tariff);
                });
    }

    private static Contract contract(Terms terms, Tuple.Tuple2<Integer, Integer> ages) {
        Life second = terms.product().lives() == Product.Lives.ONE ? null : new Life(null, ages.get2());
        return new Contract(terms, new Life(null, ages.get1()), second, null);
    }

    /** Active or in claim, with the disabled dying like everyone or faster. */
    @Provide
    Arbitrary<Cover> disabilityCovers() {
        return Combinators.combine(
                        endowments(),
                        Arbitraries.integers().between(0, 50),
                        Arbitraries.of(1, 12).tuple2(),
                        Arbitraries.of(true, false).tuple2())
                .as((model, premiumTerm, perYear, flags) -> {
                    Tariff tariff = model.tariff();
                    Terms terms = new Terms(
                            Product.DISABILITY_ANNUITY,
                            model.term(),
                            Math.min(premiumTerm, model.term()),
                            perYear.get1(),
                            0,
                            perYear.get2(),
                            0,
                            flags.get1());
                    return Cover.of(
                            Contract.of(terms, model.contract().life().entryAge()),
                            tariff.withDisability(new DisabilityBasis(
                                    tariff.disability().incidence(),
                                    flags.get2()
                                            ? Mortality.unisex(MortalityTable.of(
                                                    0,
                                                    DoubleStream.generate(() -> 0.04)
                                                            .limit(100)
                                                            .toArray()))
                                            : null)));
                });
    }

    @Provide
    Arbitrary<Cover> allCovers() {
        return Arbitraries.frequencyOf(Tuple.of(5, covers()), Tuple.of(1, disabilityCovers()));
    }

    /** Wenk's setting: yearly premiums that end with the cover's own death, and no payments while alive. */
    @Provide
    Arbitrary<Cover> yearlyInsurances() {
        return covers().filter(
                        cover -> cover.product() != Product.ANNUITY && cover.product() != Product.CHILD_ENDOWMENT)
                .map(cover -> changed(cover, cover.contract().terms().withPremiumFrequency(1)));
    }

    /** Endowments with premiums throughout: the papers' normal case. */
    @Provide
    Arbitrary<Cover> endowments() {
        return Combinators.combine(
                        tariffs(),
                        Arbitraries.integers().between(15, 60),
                        Arbitraries.integers().between(2, 35))
                .as((tariff, age, term) -> Cover.of(Contract.of(Terms.of(Product.ENDOWMENT, term, null), age), tariff));
    }

    /** On the fractional basis, with tables that are closed at age 100. */
    @Provide
    Arbitrary<Tariff> tariffs() {
        Arbitrary<Double> rates = Arbitraries.oneOf(
                Arbitraries.of(0.0, -0.005, 1e-12),
                Arbitraries.integers().between(-200, 600).map(points -> points / 10_000.0));
        Arbitrary<MortalityTable> tables = Combinators.combine(
                        Arbitraries.integers().between(0, 20),
                        Arbitraries.integers().between(2, 50))
                .as((a, b) -> MortalityTable.of(
                        new Makeham(a * 1e-4, b * 1e-6, 1.1).table().rates().subList(0, 100)));
        return Combinators.combine(rates.map(Interest::new), tables)
                .as((interest, table) -> new Tariff(
                        interest,
                        Mortality.unisex(table),
                        Tariff.usualPhi(interest),
                        Costs.NONE,
                        Tariff.PremiumBasis.FRACTIONAL,
                        AgeRule.NEAREST,
                        SurrenderRule.USUAL,
                        new DisabilityBasis(Mortality.unisex(new IncidenceLaw(0.004, 0.00005, 1.09).table()), null)));
    }

    static Cover changed(Cover cover, Terms terms) {
        Contract contract = cover.contract();
        return Cover.of(new Contract(terms, contract.life(), contract.secondLife(), null), cover.tariff());
    }

    static double discount(Cover cover) {
        return 1 / (1 + cover.tariff().interest().rate());
    }

    /** ä(x+from, to−from), summed forwards. */
    static double lifeAnnuity(Cover cover, int from, int to) {
        double sum = 0;
        double discountedSurvival = 1;
        for (int year = from; year < to; year++) {
            sum += discountedSurvival;
            discountedSurvival *= discount(cover) * survives(cover, year);
        }
        return sum;
    }

    static double annuityCertain(Cover cover, int years) {
        return IntStream.range(0, years)
                .mapToDouble(year -> Math.pow(discount(cover), year))
                .sum();
    }

    // From here on, the products' definitions, written out apart from the code under test.

    static double survives(Cover cover, int year) {
        double q = cover.tariff()
                .mortality()
                .male()
                .deathProbability(cover.contract().life().entryAge() + year, 0, 0);
        double first =
                q == 1 ? 0 : Math.max(0, 1 - q * (1 + cover.contract().terms().extraMortality()));
        return cover.product() == Product.JOINT_ENDOWMENT ? first * secondSurvives(cover, year) : first;
    }

    static double secondSurvives(Cover cover, int year) {
        return 1
                - cover.tariff()
                        .mortality()
                        .male()
                        .deathProbability(cover.contract().secondLife().entryAge() + year, 0, 0);
    }

    /** Each instalment discounted on the straight line from 1 to v·p. */
    static double instalments(Cover cover, int perYear, double survives) {
        return IntStream.range(0, perYear)
                        .mapToDouble(j -> 1 + (discount(cover) * survives - 1) * j / perYear)
                        .sum()
                / perYear;
    }

    static double onDeath(Cover cover, int year) {
        int left = cover.term() - year - 1;
        return switch (cover.product()) {
            case ENDOWMENT, TERM, WHOLE_LIFE, JOINT_ENDOWMENT, CHILD_ENDOWMENT -> 1;
            case PURE_ENDOWMENT, ANNUITY, DISABILITY_ANNUITY -> 0;
            case FIXED_TERM -> Math.pow(discount(cover), left);
            case FAMILY_INCOME -> annuityCertain(cover, left);
        };
    }
}
