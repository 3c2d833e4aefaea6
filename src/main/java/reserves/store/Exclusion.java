package reserves.store;

import java.util.Locale;

/** Why a stored policy has no figures in a run. */
public enum Exclusion {
    MATURED,
    /** For life, and older than the table's last age. Counted as matured, but the insured may be alive. */
    PAST_TABLE,
    NOT_STARTED,
    REJECTED;

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
