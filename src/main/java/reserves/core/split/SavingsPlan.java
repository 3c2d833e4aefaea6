package reserves.core.split;

import reserves.core.contract.Interest;

/** Saving up {@code amount} in level yearly instalments over {@code years}, at interest alone. */
record SavingsPlan(double amount, int years) {
    /** amount·(1/ä(n) − d), which is amount·vⁿ/ä(n). */
    double premium(Interest interest) {
        return amount * interest.discount(years) / interest.annuityCertain(years);
    }

    /** amount·(1 − ä(n−t)/ä(n)). */
    double reserve(Interest interest, int anniversary) {
        return amount * (1 - interest.annuityCertain(years - anniversary) / interest.annuityCertain(years));
    }
}
