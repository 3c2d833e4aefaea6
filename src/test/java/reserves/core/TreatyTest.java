package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.Product;
import reserves.core.contract.Terms;
import reserves.core.contract.Timing;
import reserves.core.reinsurance.Cession;
import reserves.core.reinsurance.Treaty;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.UnitValues;

class TreatyTest extends Covers {
    private static final long SUM = 1_000_000_00L;

    private static double certain(Cover cover, double years) {
        double v = discount(cover);
        return Math.abs(1 - v) < 1e-9 ? years : (1 - Math.pow(v, years)) / (1 - v);
    }

    @Property(seed = SEED, tries = 200)
    void theCededCoverNeverFallsBelowTheExcess(
            @ForAll("endowments") Cover cover, @ForAll @IntRange(max = 99) int perCent) {
        long retention = SUM * perCent / 100;
        int n = cover.term();
        double annuity = SUM / annuityCertain(cover, n);
        UnitValues unit = new UnitValues(cover, null);
        for (int quarter = 0; quarter <= 4 * n; quarter++) {
            double t = quarter / 4.0;
            Cession cession = new Treaty(retention)
                    .cede(unit, unit.at(new Timing(t, 0, 0), SUM))
                    .orElseThrow();
            assertThat((double) cession.cededSumAtRisk())
                    .isGreaterThanOrEqualTo(annuity * certain(cover, n - t) - retention - 1);
        }
    }

    @Property(seed = SEED, tries = 200)
    void theCessionIsThePapers(
            @ForAll("endowments") Cover cover,
            @ForAll @IntRange(max = 99) int perCent,
            @ForAll @IntRange(max = 40) int draw) {
        long retention = SUM * perCent / 100;
        int n = cover.term();
        double annuity = SUM / annuityCertain(cover, n);
        int k = IntStream.rangeClosed(1, n)
                .filter(years -> annuity * annuityCertain(cover, n - years) <= retention + 0.001)
                .min()
                .orElseThrow();
        int t = draw % k;
        UnitValues unit = new UnitValues(cover, null);
        Cession cession = new Treaty(retention)
                .cede(unit, unit.at(new Timing(t, 0, 0), SUM))
                .orElseThrow();
        double ceded = (SUM - retention) / annuityCertain(cover, k);
        double ratio = annuityCertain(cover, k) / lifeAnnuity(cover, 0, k);
        assertThat(cession.cededTerm()).isEqualTo(k);
        assertThat((double) cession.cededAnnuity()).isCloseTo(ceded, within(0.51));
        assertThat((double) cession.cededPremium()).isCloseTo(ceded * (ratio - 1), within(0.51));
        assertThat((double) cession.cededReserve())
                .isCloseTo(ceded * (annuityCertain(cover, k - t) - ratio * lifeAnnuity(cover, t, k)), within(0.51));
    }

    /** Its premiums are worth vⁿ at the start, and a death costs no more than those. */
    @Property(seed = SEED, tries = 200)
    void aFixedTermPolicyCedesOnlyItsWaivedPremiums(
            @ForAll("endowments") Cover endowment, @ForAll @IntRange(max = 40) int draw) {
        int n = endowment.term();
        int m = 1 + draw % n;
        Contract contract = endowment.contract();
        Cover cover = Cover.of(
                new Contract(Terms.of(Product.FIXED_TERM, n, m), contract.life(), null, contract.startYear()),
                endowment.tariff());
        UnitValues unit = new UnitValues(cover, null);
        Cession cession =
                new Treaty(0).cede(unit, unit.at(new Timing(0, 0, 0), SUM)).orElseThrow();
        double waived = SUM * Math.pow(discount(cover), n);
        assertThat(cession.cededTerm()).isEqualTo(m);
        assertThat((double) cession.cededSumAtRisk()).isCloseTo(waived, within(0.51));
        assertThat((double) cession.annuity()).isCloseTo(waived / annuityCertain(cover, m), within(0.51));
    }

    @Property(seed = SEED, tries = 500)
    void retentionCessionAndShortfallCoverEveryPolicy(
            @ForAll("covers") Cover cover,
            @ForAll @IntRange(max = 120) int perCent,
            @ForAll @IntRange(max = 1200) int months) {
        long retention = SUM * perCent / 100;
        UnitValues unit = new UnitValues(cover, null);
        PolicyValues policy = unit.at(
                Timing.afterMonths(
                        months % (12 * cover.term() + 1), cover.contract().terms()),
                SUM);
        long covered = new Treaty(retention)
                .cede(unit, policy)
                .map(cession -> cession.cededSumAtRisk() + cession.shortfall())
                .orElse(0L);
        assertThat(retention + covered).isGreaterThanOrEqualTo(policy.sumAtRisk());
    }
}
