package reserves.store;

import java.util.Locale;

/** Why a stored policy has no figures in a run. */
public enum Exclusion {
    MATURED,
    NOT_STARTED,
    REJECTED;

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
