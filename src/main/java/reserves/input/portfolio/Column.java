package reserves.input.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The portfolio columns that are read. */
enum Column {
    POLICY_ID,
    TARIFF,
    PRODUCT,
    SEX,
    ENTRY_AGE,
    BIRTH_DATE,
    START_DATE,
    ELAPSED_MONTHS,
    TERM,
    PREMIUM_TERM,
    SUM_INSURED,
    PREMIUM_FREQUENCY,
    PAYMENT_FREQUENCY,
    DEFERRAL,
    EXTRA_MORTALITY,
    SEX_2,
    ENTRY_AGE_2,
    BIRTH_DATE_2,
    STATUS,
    COUNT,
    CURRENCY,
    CONTRACT_PREMIUM;

    static final List<String> HEADINGS =
            Arrays.stream(values()).map(Column::heading).toList();

    String heading() {
        return name().toLowerCase(Locale.ROOT);
    }
}
