package reserves.core.movement;

import reserves.core.contract.DeathBenefit;
import reserves.core.contract.Policy;
import reserves.core.contract.Terms;
import reserves.core.valuation.Ledger;

/**
 * One policy's way between two balance dates.
 *
 * @param policy as it stood first; it gives the tariff and the currency
 * @param age of the first life in the policy year in which it was first observed
 * @param exitApplied whether the policy's exit has entered the amounts
 */
public record Movement(Event event, Policy policy, int age, boolean exitApplied, Ledger<MovementItem> amounts) {
    /** The last thing that happened to the policy. */
    public enum Event {
        CONTINUED,
        NEW,
        ALTERED,
        /** To another tariff or currency, which makes one movement out and one in. */
        TRANSFERRED,
        MATURED,
        DIED,
        DISABLED,
        LAPSED,
        /** For another reason, or for one that is not known. */
        LEFT,
        /** Gone before its term, although the exits do not list it. */
        MISSING,
        /** By one of the two valuations. */
        REJECTED
    }

    /** What the policy's risk premium is for. */
    public enum Risk {
        DEATH,
        /** A death releases more than it costs. */
        SURVIVAL,
        DISABILITY
    }

    public Risk risk() {
        Terms terms = policy.terms();
        if (terms.product().coversDisability() && !terms.inClaim()) {
            return Risk.DISABILITY;
        }
        return terms.product().onDeath() == DeathBenefit.NOTHING ? Risk.SURVIVAL : Risk.DEATH;
    }
}
