package reserves.core.mortality;

import java.util.Optional;

/** The sex of an insured life, which chooses the table where a tariff has two. */
public enum Sex {
    MALE("M"),
    FEMALE("F");

    private final String code;

    Sex(String code) {
        this.code = code;
    }

    public String code() {
        return code;
    }

    public static Optional<Sex> ofCode(String code) {
        for (Sex sex : values()) {
            if (sex.code.equalsIgnoreCase(code)) {
                return Optional.of(sex);
            }
        }
        return Optional.empty();
    }
}
