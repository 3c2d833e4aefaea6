package reserves.core.runoff;

import java.util.List;
import reserves.core.valuation.Ledger;

/** What is added up for a later balance date. All but the numbers of policies are in cents. */
public enum RunOffItem {
    POLICIES,
    SUM_INSURED,
    PHI_RESERVE,
    CARRIED_POLICIES,
    CARRIED_RESERVE;

    public static final List<RunOffItem> ALL = List.of(values());

    /** Adds a group as it stands that many years after the balance date. */
    public static void add(Ledger<RunOffItem> totals, HelperSums group, double phi, int yearsAhead) {
        totals.add(POLICIES, group.policies());
        totals.add(SUM_INSURED, group.sumInsured());
        totals.add(PHI_RESERVE, group.reserve(phi, yearsAhead));
        totals.add(CARRIED_POLICIES, group.carried().count());
        totals.add(CARRIED_RESERVE, group.carried().amount());
    }
}
