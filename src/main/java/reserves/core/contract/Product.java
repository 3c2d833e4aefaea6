package reserves.core.contract;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A product is its cash flows: what is paid on death, and what on survival to the end of the term. */
public enum Product {
    ENDOWMENT("endowment", DeathBenefit.SUM, 1),
    PURE_ENDOWMENT("pure-endowment", DeathBenefit.NOTHING, 1),
    TERM("term", DeathBenefit.SUM, 0),
    /** An endowment that runs through the table's last age. */
    WHOLE_LIFE("whole-life", DeathBenefit.SUM, 1),
    FIXED_TERM("fixed-term", DeathBenefit.SUM_AT_TERM, 1),
    FAMILY_INCOME("family-income", DeathBenefit.INCOME_TO_TERM, 0);

    private static final Map<String, Product> BY_CODE =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Product::code, product -> product));

    private final String code;
    private final DeathBenefit onDeath;
    private final double atMaturity;

    Product(String code, DeathBenefit onDeath, double atMaturity) {
        this.code = code;
        this.onDeath = onDeath;
        this.atMaturity = atMaturity;
    }

    public static Optional<Product> ofCode(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    /** The name in portfolios and views. */
    public String code() {
        return code;
    }

    public DeathBenefit onDeath() {
        return onDeath;
    }

    public double atMaturity() {
        return atMaturity;
    }

    /** Whether the table, not the contract, sets the term. */
    public boolean isForLife() {
        return this == WHOLE_LIFE;
    }
}
