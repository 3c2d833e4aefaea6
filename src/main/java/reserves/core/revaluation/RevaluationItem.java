package reserves.core.revaluation;

import java.util.List;
import reserves.core.valuation.Ledger;
import reserves.core.valuation.PolicyValues;

/** What is added up for a scenario. All but the number of policies are in cents. */
public enum RevaluationItem {
    POLICIES,
    BASE_NET_RESERVE,
    BASE_BALANCE_RESERVE,
    NET_RESERVE,
    BALANCE_RESERVE,
    ADDITIONAL_RESERVE,
    SHORTCUT_RESERVE;

    public static final List<RevaluationItem> ALL = List.of(values());

    /** Adds a row of {@code count} policies, from the figures of one. */
    public static void add(Ledger<RevaluationItem> totals, PolicyValues before, Revalued after, int count) {
        Revalued row = after.times(count);
        totals.add(POLICIES, count);
        totals.add(BASE_NET_RESERVE, Math.multiplyExact(before.reserve().total(), count));
        totals.add(BASE_BALANCE_RESERVE, Math.multiplyExact(before.booked().balanceReserve(), count));
        totals.add(NET_RESERVE, row.reserve().total());
        totals.add(BALANCE_RESERVE, row.balanceReserve());
        totals.add(ADDITIONAL_RESERVE, row.additionalReserve());
        totals.add(SHORTCUT_RESERVE, row.shortcutReserve());
    }
}
