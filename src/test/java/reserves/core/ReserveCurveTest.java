package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.Interest;
import reserves.core.contract.Product;
import reserves.core.contract.Tariff;
import reserves.core.exact.ReserveCurve;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;

class ReserveCurveTest extends Covers {
    /** Both are compared at their value at the start, since nobody survives a whole-life policy's last year. */
    @Property(seed = SEED)
    void prospectiveEqualsRetrospective(@ForAll("covers") Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        double paidInLessPaidOut = cover.premiumTerm() == 0 ? curve.singlePremium() : 0;
        double discountedSurvival = 1;
        for (int year = 0; year <= cover.term(); year++) {
            assertThat(discountedSurvival * curve.atAnniversary(year))
                    .as("year %d", year)
                    .isCloseTo(paidInLessPaidOut, within(1e-11));
            if (year < cover.term()) {
                double q = cover.deathProbability(year);
                double premium = year < cover.premiumTerm() ? curve.netPremium() : 0;
                paidInLessPaidOut += discountedSurvival * (premium - discount(cover) * q * onDeath(cover, year));
                discountedSurvival *= discount(cover) * (1 - q);
            }
        }
        boolean riskOnly = cover.product() == Product.TERM || cover.product() == Product.FAMILY_INCOME;
        assertThat(curve.atAnniversary(cover.term())).isEqualTo(riskOnly ? 0 : 1);
    }

    @Property(seed = SEED)
    void endowmentFollowsFromTheLifeAnnuityAlone(@ForAll("endowments") Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        double annuity = lifeAnnuity(cover, 0, cover.term());
        assertThat(curve.netPremium()).isCloseTo(1 / annuity - (1 - discount(cover)), within(1e-12));
        for (int year = 0; year <= cover.term(); year++) {
            assertThat(curve.atAnniversary(year))
                    .isCloseTo(1 - lifeAnnuity(cover, year, cover.term()) / annuity, within(1e-12));
        }
    }

    @Example
    void wholeLifeCostsItsSumAtZeroInterestAndMoreBelow() {
        Mortality mortality = Mortality.unisex(new Makeham(0.0005, 0.00003, 1.1).table());
        Contract single = new Contract(Product.WHOLE_LIFE, null, 40, null, 0);
        assertThat(new ReserveCurve(Cover.of(single, new Tariff(new Interest(0), mortality))).atAnniversary(0))
                .isCloseTo(1, within(1e-14));
        assertThat(new ReserveCurve(Cover.of(single, new Tariff(new Interest(-0.01), mortality))).atAnniversary(0))
                .isGreaterThan(1);
    }

    @Property(seed = SEED)
    void reserveIsLinearBetweenAnniversaries(@ForAll("covers") Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        int year = cover.term() / 2;
        assertThat(curve.at(year + 0.25))
                .isCloseTo(0.75 * curve.atAnniversary(year) + 0.25 * curve.atAnniversary(year + 1), within(1e-14));
    }
}
