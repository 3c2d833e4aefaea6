package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.Interest;
import reserves.core.contract.Product;
import reserves.core.contract.Tariff;
import reserves.core.contract.Terms;
import reserves.core.contract.Timing;
import reserves.core.exact.ReserveCurve;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;
import reserves.core.split.Split;
import reserves.core.valuation.Parts;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.UnitValues;

class SplitTest extends Covers {
    @Property(seed = SEED)
    void partsAddUpToTheWholeToTheCent(
            @ForAll("covers") Cover cover,
            @ForAll @LongRange(max = 1_000_000_000) long sum,
            @ForAll @IntRange(min = 1, max = 360) int share) {
        double elapsed = cover.term() * share / 360.0;
        ReserveCurve curve = new ReserveCurve(cover);
        PolicyValues values = new UnitValues(cover, null).at(new Timing(elapsed, 0, 0), sum);
        assertThat((double) values.reserve().total()).isCloseTo(sum * curve.at(elapsed), within(0.5));
        assertThat((double) values.premium().total()).isCloseTo(sum * curve.netPremium(), within(0.5));
        for (Parts parts : List.of(values.premium(), values.reserve())) {
            switch (cover.product()) {
                case PURE_ENDOWMENT, ANNUITY -> assertThat(parts).isEqualTo(new Parts(0, 0, parts.total()));
                case TERM, FAMILY_INCOME -> assertThat(parts).isEqualTo(new Parts(0, parts.total(), 0));
                default -> assertThat(parts.survival()).isZero();
            }
        }
    }

    @Property(seed = SEED)
    void riskPartOfAnEndowmentIsAFamilyIncome(@ForAll("endowments") Cover cover) {
        int n = cover.term();
        ReserveCurve curve = new ReserveCurve(cover);
        Split split = new Split(cover, curve);
        double income = 1 / annuityCertain(cover, n);
        ReserveCurve familyIncome = new ReserveCurve(Cover.of(
                Contract.of(
                        Terms.of(Product.FAMILY_INCOME, n, null),
                        cover.contract().life().entryAge()),
                cover.tariff()));
        assertThat(curve.netPremium() - split.savingsPremium())
                .isCloseTo(income * familyIncome.netPremium(), within(1e-12));
        for (int t = 0; t <= n; t++) {
            double byWenk = income
                    * (annuityCertain(cover, n - t)
                            - annuityCertain(cover, n) / lifeAnnuity(cover, 0, n) * lifeAnnuity(cover, t, n));
            assertThat(curve.at(t) - split.savingsReserve(t))
                    .isCloseTo(byWenk, within(1e-12))
                    .isCloseTo(income * familyIncome.at(t), within(1e-12));
        }
    }

    /** Wenk 1953, section V 3 a. It holds only if the savings part is free of mortality. */
    @Property(seed = SEED)
    void riskPartPaysTheNaturalRiskPremium(@ForAll("yearlyInsurances") Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        Split split = new Split(cover, curve);
        double v = discount(cover);
        for (int k = 0; k < cover.term(); k++) {
            double natural = v * cover.deathProbability(k) * (onDeath(cover, k) - curve.at(k + 1));
            double premium = k < cover.premiumTerm() ? curve.netPremium() - split.savingsPremium() : 0;
            double start = curve.at(k) - split.savingsReserve(k, k);
            double end = curve.at(k + 1) - split.savingsReserve(k, k + 1);
            assertThat(premium + start - v * end).as("year %d", k).isCloseTo(natural, within(1e-11));
        }
    }

    /** Wenk 1953, section III: the savings reserve and the annuities' value make up the death benefit. */
    @Property(seed = SEED)
    void savingsAndAnnuitiesMakeUpTheDeathBenefit(@ForAll("yearlyInsurances") Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        Split split = new Split(cover, curve);
        Assume.that(split.kind() == Split.Kind.SAVINGS_AND_RISK);
        int n = cover.term();
        int m = cover.premiumTerm();
        double d = 1 - discount(cover);
        double single = 1 - d * lifeAnnuity(cover, 0, n);
        for (int k = 0; k < n; k++) {
            double longer = annuityCertain(cover, n - k - 1);
            double shorter = k < m ? annuityCertain(cover, m - k - 1) / annuityCertain(cover, m) : 0;
            double annuities;
            if (cover.product() == Product.FIXED_TERM) {
                annuities = Math.pow(discount(cover), n) * shorter;
            } else {
                annuities = k < m ? single * shorter + (1 - single) * longer / annuityCertain(cover, n) : d * longer;
            }
            assertThat(split.savingsReserve(k, k + 1) + annuities).isCloseTo(onDeath(cover, k), within(1e-10));
        }
    }

    @Property(seed = SEED)
    void sumAtRiskIsTheBenefitOfTheRunningYearLessTheReserve(@ForAll("covers") Cover cover) {
        long sum = 100_000_000;
        int year = cover.term() / 2;
        for (double elapsed : new double[] {year + 0.25, year + 1}) {
            PolicyValues values = new UnitValues(cover, null).at(new Timing(elapsed, 0, 0), sum);
            assertThat((double) values.sumAtRisk() + values.reserve().total())
                    .isCloseTo(sum * onDeath(cover, year), within(0.501));
        }
    }

    /** Column 4 of the paper's table 1, which needs no mortality table. */
    @Example
    void savingsPartIsWenks() {
        Tariff tariff = new Tariff(new Interest(0.03), Mortality.unisex(new Makeham(0.001, 0.00005, 1.1).table()));
        Cover cover = Cover.of(Contract.of(Terms.of(Product.ENDOWMENT, 30, null), 35), tariff);
        Split split = new Split(cover, new ReserveCurve(cover));
        assertThat(10_000 * split.savingsPremium()).isCloseTo(204.07, within(0.005));
        assertThat(IntStream.rangeClosed(1, 9)
                        .mapToDouble(step -> 10_000 * split.savingsReserve(3 * step))
                        .toArray())
                .containsExactly(
                        new double[] {649.7, 1359.6, 2135.4, 2983.1, 3909.4, 4921.6, 6027.6, 7236.2, 8556.9},
                        within(0.1));
    }
}
