package reserves.core.movement;

import java.util.EnumSet;
import java.util.List;

/** What is added up for a movement. All but the numbers of policies are in cents. */
public enum MovementItem {
    OPENING_POLICIES,
    CLOSING_POLICIES,
    OPENING_RESERVE,
    PREMIUMS,
    INTEREST,
    RISK_PREMIUMS,
    BENEFITS,
    NEW_BUSINESS,
    MATURITIES,
    DEATHS,
    DISABLEMENTS,
    LAPSES,
    OTHER_EXITS,
    ALTERATIONS,
    CHANGE_OF_BASIS,
    UNEXPLAINED,
    CLOSING_RESERVE,
    /** According to the exits. */
    AMOUNT_PAID,
    /** Times the years for which it was at risk. */
    SUM_AT_RISK,
    /** What deaths and disablements cost beyond the reserve that they released. */
    CLAIMS_AT_RISK;

    public static final List<MovementItem> ALL = List.of(values());

    /** What leads from the opening reserve to the closing one. Each has the sign with which it changes the reserve. */
    public static final List<MovementItem> EXPLAINED = List.copyOf(EnumSet.range(PREMIUMS, CHANGE_OF_BASIS));
}
