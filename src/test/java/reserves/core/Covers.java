package reserves.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Provide;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.Interest;
import reserves.core.contract.Product;
import reserves.core.contract.Tariff;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;
import reserves.core.mortality.MortalityTable;

/** Random covers of every product and premium term, at negative, zero and positive interest. */
abstract class Covers {
    static final String SEED = "1954";

    @Provide
    Arbitrary<Cover> covers() {
        return Combinators.combine(
                        Arbitraries.of(Product.class),
                        tariffs(),
                        Arbitraries.integers().between(0, 65),
                        Arbitraries.integers().between(1, 35),
                        Arbitraries.integers().between(0, 70))
                .as((product, tariff, age, term, premiumTerm) -> {
                    int years = product.isForLife() ? tariff.mortality().male().lastAge() + 1 - age : term;
                    return Cover.of(new Contract(product, null, age, years, Math.min(premiumTerm, years)), tariff);
                });
    }

    /** Endowments with premiums throughout: the papers' normal case. */
    @Provide
    Arbitrary<Cover> endowments() {
        return Combinators.combine(
                        tariffs(),
                        Arbitraries.integers().between(15, 60),
                        Arbitraries.integers().between(2, 35))
                .as((tariff, age, term) -> Cover.of(new Contract(Product.ENDOWMENT, null, age, term, null), tariff));
    }

    private static Arbitrary<Tariff> tariffs() {
        Arbitrary<Double> rates = Arbitraries.oneOf(
                Arbitraries.of(0.0, -0.005, 1e-12),
                Arbitraries.integers().between(-200, 600).map(points -> points / 10_000.0));
        Arbitrary<MortalityTable> tables = Combinators.combine(
                        Arbitraries.integers().between(0, 20),
                        Arbitraries.integers().between(2, 50))
                .as((a, b) -> MortalityTable.of(
                        0,
                        Arrays.copyOf(
                                new Makeham(a * 1e-4, b * 1e-6, 1.1).table().givenRates(), 100)));
        return Combinators.combine(rates, tables)
                .as((rate, table) -> new Tariff(new Interest(rate), Mortality.unisex(table)));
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
            discountedSurvival *= discount(cover) * (1 - cover.deathProbability(year));
        }
        return sum;
    }

    static double annuityCertain(Cover cover, int years) {
        return IntStream.range(0, years)
                .mapToDouble(year -> Math.pow(discount(cover), year))
                .sum();
    }

    /** The products' definitions, written out apart from the code under test. */
    static double onDeath(Cover cover, int year) {
        int left = cover.term() - year - 1;
        return switch (cover.product()) {
            case ENDOWMENT, TERM, WHOLE_LIFE -> 1;
            case PURE_ENDOWMENT -> 0;
            case FIXED_TERM -> Math.pow(discount(cover), left);
            case FAMILY_INCOME -> annuityCertain(cover, left);
        };
    }
}
