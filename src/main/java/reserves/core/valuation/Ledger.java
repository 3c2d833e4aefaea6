package reserves.core.valuation;

import java.util.Arrays;
import java.util.List;

/** Whole numbers by item, such as cents, which add up exactly. Not for several threads. */
@SuppressWarnings("EnumOrdinal")
public final class Ledger<E extends Enum<E>> {
    private final long[] amounts;

    public Ledger(List<E> allItems) {
        this.amounts = new long[allItems.size()];
    }

    public long get(E item) {
        return amounts[item.ordinal()];
    }

    public void add(E item, long amount) {
        amounts[item.ordinal()] = Math.addExact(amounts[item.ordinal()], amount);
    }

    public void addAll(Ledger<E> other) {
        Arrays.setAll(amounts, index -> Math.addExact(amounts[index], other.amounts[index]));
    }
}
