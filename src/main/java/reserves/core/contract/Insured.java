package reserves.core.contract;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import reserves.core.mortality.Sex;

/** An insured life as a portfolio gives it. An entry age takes precedence over a birth date. */
public record Insured(
        @Nullable Sex sex,
        @Nullable Integer entryAge,
        @Nullable LocalDate birthDate) {
    public Insured {
        if (entryAge == null && birthDate == null) {
            throw new IllegalArgumentException("A life needs an entry age or a birth date");
        }
    }

    Life on(Tariff tariff, LocalDate start, boolean bySex) {
        return new Life(
                bySex ? sex : null,
                entryAge != null ? entryAge : tariff.ageRule().entryAge(requireNonNull(birthDate), start));
    }
}
