package reserves.core.disability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reserves.core.contract.Contract;
import reserves.core.contract.Cover;
import reserves.core.contract.Product;
import reserves.core.contract.Terms;
import reserves.core.exact.ReserveCurve;

/**
 * An old-age annuity with a disability rider and waiver of premium, at one anniversary before the payments due then.
 * With disability as an event of the second kind the two parts are independent (Nolfi 1948, equations 7 and 8).
 *
 * @param incidence j in the following year; null where that no longer leads to a payment
 * @param activeShare the actives among the living
 * @param riderPremium for the disability annuity, and for the waiver of both premiums
 * @param oldAgeReserve for each living person, like the rider's and the claims'
 * @param riderReserve future disablements, each at its capitalised cost, less the rider's premiums
 * @param claimsReserve what is still owed for past disablements
 * @param activeReserve of the whole contract for an active life, from the recursion by states
 */
public record PensionYear(
        int elapsed,
        @Nullable Double incidence,
        double activeShare,
        double oldAgePremium,
        double riderPremium,
        double oldAgeReserve,
        double riderReserve,
        double claimsReserve,
        double activeReserve,
        double disabledReserve) {
    /**
     * The anniversaries from 0 to the end age.
     *
     * @param rider an active {@code disability-annuity} with premiums throughout, whose disabled die like everyone
     */
    public static List<PensionYear> of(Cover rider, double disabilityAnnuity, double oldAgeAnnuity) {
        int term = rider.term();
        Contract contract = rider.contract();
        ReserveCurve oldAge = new ReserveCurve(Cover.of(
                new Contract(
                        Terms.of(Product.ANNUITY, null, term).withPayments(term, 1),
                        contract.life(),
                        null,
                        contract.startYear()),
                rider.tariff()));
        ReserveCurve active = new ReserveCurve(rider);
        double cost = new DisabilityPremiums(rider).secondKind();
        double oldAgePremium = oldAgeAnnuity * oldAge.netPremium();
        // All the living pay, and a disabled life gets the annuity and both premiums as its benefit.
        double riderPremium = (disabilityAnnuity + oldAgePremium) * cost / (1 - cost);
        double premium = oldAgePremium + riderPremium;
        double benefit = disabilityAnnuity + premium;
        double[] shares = DisabilityPremiums.activeShares(rider);
        PensionYear[] years = new PensionYear[term + 1];
        double disablements = 0;
        for (int year = term; year >= 0; year--) {
            if (year < term) {
                disablements = rider.tariff().interest().discount(1)
                        * (1 - rider.deathProbability(year))
                        * (rider.incidence(year) * shares[year] * oldAge.premiumAnnuity(year + 1) + disablements);
            }
            double living = oldAge.premiumAnnuity(year);
            double oldAgeReserve = oldAgeAnnuity * oldAge.atAnniversary(year);
            double oldAgeBenefits = oldAgeReserve + oldAgePremium * living;
            double whileActive = active.premiumAnnuity(year);
            years[year] = new PensionYear(
                    year,
                    year < term - 1 ? Double.valueOf(rider.incidence(year)) : null,
                    shares[year],
                    oldAgePremium,
                    riderPremium,
                    oldAgeReserve,
                    benefit * disablements - riderPremium * living,
                    (1 - shares[year]) * benefit * living,
                    oldAgeBenefits + disabilityAnnuity * (living - whileActive) - premium * whileActive,
                    oldAgeBenefits + disabilityAnnuity * living);
        }
        return List.of(years);
    }
}
