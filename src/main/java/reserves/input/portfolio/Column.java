package reserves.input.portfolio;

import java.util.List;
import java.util.Locale;

/** The portfolio columns that are read. */
enum Column {
    POLICY_ID,
    TARIFF,
    PRODUCT,
    SEX,
    ENTRY_AGE,
    START_DATE,
    TERM,
    PREMIUM_TERM,
    SUM_INSURED,
    PAYMENT_FREQUENCY,
    DEFERRAL,
    EXTRA_MORTALITY,
    STATUS,
    COUNT,
    CURRENCY;

    static final List<Column> REQUIRED = List.of(POLICY_ID, TARIFF, PRODUCT, ENTRY_AGE, START_DATE, SUM_INSURED);

    String heading() {
        return name().toLowerCase(Locale.ROOT);
    }
}
