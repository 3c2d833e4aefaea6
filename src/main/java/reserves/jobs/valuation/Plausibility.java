package reserves.jobs.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import reserves.core.contract.Cover;
import reserves.core.contract.DeathBenefit;
import reserves.core.contract.Fault;
import reserves.core.contract.Policy;
import reserves.core.contract.Product;
import reserves.core.valuation.Cents;
import reserves.input.Wording;
import reserves.store.Outcome;

/** What is possible in a policy, but more often comes from a wrong column, unit or format. */
final class Plausibility {
    private static final long SMALLEST_SUM = 100_00;
    private static final long LARGEST_SUM = 50_000_000_00L;
    private static final long LARGEST_YEARLY_AMOUNT = 1_000_000_00L;
    private static final int HIGHEST_ENTRY_AGE = 90;
    private static final int HIGHEST_AGE = 105;
    private static final double LARGEST_EXTRA_MORTALITY = 5;

    private Plausibility() {}

    static List<Fault> of(Policy policy, Cover cover, double elapsed, Outcome outcome) {
        List<Fault> oddities = new ArrayList<>(0);
        amounts(policy, oddities);
        int entryAge = cover.contract().life().entryAge();
        if (entryAge > HIGHEST_ENTRY_AGE) {
            oddities.add(new Fault("entry_age", entryAge + " is very high; is it today's age?"));
        } else if (entryAge + Math.min(elapsed, cover.term()) > HIGHEST_AGE) {
            oddities.add(new Fault(
                    "entry_age", "makes the insured older than " + HIGHEST_AGE + "; was a death not reported?"));
        }
        if (elapsed < -1) {
            oddities.add(new Fault("start_date", "is more than a year after the balance date; is the year right?"));
        } else if (elapsed > cover.term() + 1) {
            oddities.add(
                    new Fault("term", "ended more than a year before the balance date; is it the remaining term?"));
        }
        if (outcome instanceof Outcome.Valued valued && Objects.equals(valued.premiumAgrees(), false)) {
            oddities.add(new Fault(
                    "contract_premium",
                    "differs from our gross premium by more than premium-tolerance; is the tariff described right?"));
        }
        return oddities;
    }

    private static void amounts(Policy policy, List<Fault> oddities) {
        Product product = policy.terms().product();
        boolean yearly = product.onDeath() == DeathBenefit.INCOME_TO_TERM
                || product.whileAlive() == Product.LifeBenefit.INCOME
                || product.coversDisability();
        if (policy.sumInsured() < SMALLEST_SUM) {
            oddities.add(new Fault(
                    "sum_insured",
                    Cents.toDecimal(policy.sumInsured()) + " is very small; is the column in thousands?"));
        } else if (policy.sumInsured() > (yearly ? LARGEST_YEARLY_AMOUNT : LARGEST_SUM)) {
            oddities.add(new Fault(
                    "sum_insured",
                    Cents.toDecimal(policy.sumInsured())
                            + (yearly
                                    ? " is a very large yearly amount; is it a capital?"
                                    : " is very large; is the column in cents?")));
        }
        if (policy.terms().extraMortality() > LARGEST_EXTRA_MORTALITY) {
            oddities.add(new Fault(
                    "extra_mortality",
                    Wording.plain(policy.terms().extraMortality()) + " is very high; is the column in per cent?"));
        }
    }
}
