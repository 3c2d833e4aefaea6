package reserves.core.contract;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reserves.core.mortality.Sex;

/**
 * The terms that decide a policy's figures per unit of sum insured, given its tariff.
 *
 * @param term null for life
 * @param premiumTerm null for the whole term; 0 for a single premium or a paid-up policy
 */
public record Contract(
        Product product,
        @Nullable Sex sex,
        int entryAge,
        @Nullable Integer term,
        @Nullable Integer premiumTerm) {

    /** What is wrong with these terms on any tariff. */
    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>(0);
        if (term == null && !product.isForLife()) {
            faults.add(new Fault("term", "is empty; " + product.code() + " needs a term in years"));
        } else if (term != null && term < 1) {
            faults.add(new Fault("term", term + " is too short; a term is at least 1 year"));
        } else if (term != null && premiumTerm != null && premiumTerm > term) {
            faults.add(premiumTermAbove(premiumTerm, term));
        }
        if (premiumTerm != null && premiumTerm < 0) {
            faults.add(new Fault("premium_term", premiumTerm + " is negative; write 0 for a single premium"));
        }
        return faults;
    }

    static Fault premiumTermAbove(int premiumTerm, int term) {
        return new Fault(
                "premium_term",
                premiumTerm + " is above the term of " + term + " years; shorten it, or leave it empty for the term");
    }
}
