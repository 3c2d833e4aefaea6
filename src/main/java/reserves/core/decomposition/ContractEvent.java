package reserves.core.decomposition;

import java.util.List;

/**
 * Something that may happen to a contract from one anniversary to another, and what is paid when it does.
 *
 * @param benefits by policy year; the last goes on. A premium is a negative benefit with the intensity 1
 */
public record ContractEvent(String name, Kind kind, Intensity intensity, List<Double> benefits, int from, int to) {
    /** Nolfi's two kinds. */
    public enum Kind {
        /** It ends the contract. */
        FIRST,
        /** It only causes a payment. */
        SECOND
    }

    public ContractEvent {
        benefits = List.copyOf(benefits);
    }

    boolean occursIn(int year) {
        return from <= year && year < to;
    }

    double benefit(int year) {
        return benefits.get(Math.min(year, benefits.size() - 1));
    }

    ContractEvent raised(double factor) {
        return new ContractEvent(name, kind, intensity.times(factor), benefits, from, to);
    }
}
