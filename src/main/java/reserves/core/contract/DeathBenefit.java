package reserves.core.contract;

/** What a death triggers, per unit of sum insured. */
public enum DeathBenefit {
    NOTHING,
    /** The sum, at the end of the year of death. */
    SUM,
    /** The sum, at the end of the term. */
    SUM_AT_TERM,
    /** The sum every year, from the next anniversary through the last one before the term ends. */
    INCOME_TO_TERM;

    /** Whether something is still owed in the years after the death. */
    public boolean outlastsTheInsured() {
        return this == SUM_AT_TERM || this == INCOME_TO_TERM;
    }

    /** The benefit's value at the end of the year of death, with {@code yearsLeft} of the term then to run. */
    public double capitalised(Interest interest, int yearsLeft) {
        return switch (this) {
            case NOTHING -> 0;
            case SUM -> 1;
            case SUM_AT_TERM -> interest.discount(yearsLeft);
            case INCOME_TO_TERM -> interest.annuityCertain(yearsLeft);
        };
    }

    /** The capitalised benefit for a death one year sooner, with v the discount of the year between. */
    public double aYearEarlier(double capitalised, double v) {
        if (this == INCOME_TO_TERM) {
            return 1 + v * capitalised;
        }
        return this == SUM_AT_TERM ? v * capitalised : capitalised;
    }
}
