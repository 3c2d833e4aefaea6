package reserves.core.surplus;

import org.jspecify.annotations.Nullable;
import reserves.core.contract.SurrenderRule;
import reserves.core.valuation.Cents;

/**
 * All that decides a surplus, beside the contract and the lapse factor.
 *
 * @param surrender null for each tariff's own rule
 * @param waitingYears until the first bonus or dividend
 * @param rebate off the gross premium, as a share of the sum insured
 * @param premiumUnit what the premium is rounded to, in cents
 */
public record SurplusBasis(
        Experience experience, @Nullable SurrenderRule surrender, int waitingYears, double rebate, long premiumUnit) {
    /** π in cents, from the tariff's gross premium per unit. */
    long premium(double grossPremium, long sumInsured) {
        return grossPremium == 0
                ? 0
                : premiumUnit * Cents.round((double) sumInsured * (grossPremium - rebate) / (double) premiumUnit);
    }
}
