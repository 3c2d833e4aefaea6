package reserves.core.mortality;

import org.jspecify.annotations.Nullable;

/** A tariff's tables: one for each sex, or the same for both. */
public record Mortality(MortalityTable male, MortalityTable female) {
    public static Mortality unisex(MortalityTable table) {
        return new Mortality(table, table);
    }

    public boolean dependsOnSex() {
        return !male.equals(female);
    }

    public boolean isGenerational() {
        return male.isGenerational() || female.isGenerational();
    }

    public MortalityTable table(@Nullable Sex sex) {
        if (sex == null && dependsOnSex()) {
            throw new IllegalArgumentException("These tables differ by sex, and none is given");
        }
        return sex == Sex.FEMALE ? female : male;
    }

    /** See {@link MortalityTable#scaled}. */
    public Mortality scaled(double factor) {
        if (factor == 1) {
            return this;
        }
        return dependsOnSex() ? new Mortality(male.scaled(factor), female.scaled(factor)) : unisex(male.scaled(factor));
    }
}
