package reserves.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.Interest;
import reserves.core.contract.Product;
import reserves.core.contract.Tariff;
import reserves.core.contract.Terms;
import reserves.core.exact.ReserveCurve;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;

class ReserveCurveTest extends Covers {
    /**
     * What was paid in less what was paid out equals the reserves held, all at their value at the start. A child whose
     * provider has died holds the reserve of the claim.
     */
    @Property(seed = SEED)
    void prospectiveEqualsRetrospective(@ForAll("covers") Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        Terms terms = cover.contract().terms();
        ReserveCurve waived = cover.product() == Product.CHILD_ENDOWMENT
                ? new ReserveCurve(changed(cover, terms.withClaim(true)))
                : curve;
        double balance = cover.premiumTerm() == 0 ? curve.singlePremium() : 0;
        double inForce = 1;
        double paying = 1;
        for (int year = 0; year <= cover.term(); year++) {
            double held = paying * curve.atAnniversary(year) + (inForce - paying) * waived.atAnniversary(year);
            assertThat(held).as("year %d", year).isCloseTo(balance, within(1e-11 * Math.max(1, curve.singlePremium())));
            if (year < cover.term()) {
                double survives = survives(cover, year);
                double goesOnPaying =
                        cover.product() == Product.CHILD_ENDOWMENT ? survives * secondSurvives(cover, year) : survives;
                if (year < cover.premiumTerm()) {
                    balance += paying
                            * curve.netPremium()
                            * instalments(cover, cover.contract().terms().premiumFrequency(), goesOnPaying);
                }
                if (cover.product() == Product.ANNUITY && year >= terms.deferral()) {
                    balance -= inForce * instalments(cover, terms.paymentFrequency(), survives);
                }
                balance -= inForce * discount(cover) * (1 - survives) * onDeath(cover, year);
                inForce *= discount(cover) * survives;
                paying *= discount(cover) * goesOnPaying;
            }
        }
        boolean paysAtTheEnd =
                !Set.of(Product.TERM, Product.FAMILY_INCOME, Product.ANNUITY).contains(cover.product());
        assertThat(curve.atAnniversary(cover.term())).isEqualTo(paysAtTheEnd ? 1 : 0);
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
        Contract single = Contract.of(Terms.of(Product.WHOLE_LIFE, null, 0), 40);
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
