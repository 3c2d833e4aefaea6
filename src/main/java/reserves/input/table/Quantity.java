package reserves.input.table;

import reserves.input.BadValue;
import reserves.input.Values;

/** What a file's numbers are wanted as. */
public enum Quantity {
    MORTALITY,
    /** Probabilities of any other event. */
    INCIDENCE,
    /** A trend or an improvement scale. */
    SCALE;

    /** From here on a yearly change of mortality is surely a percentage, or a probability. */
    private static final double LARGEST_CHANGE = 0.2;

    double parse(String text) throws BadValue {
        double rate = Values.rate(text);
        if (this != SCALE && (rate < 0 || rate > 1)) {
            throw new BadValue(text, "is no probability; write rates from 0 to 1, not per cent or per mille");
        }
        if (this == SCALE && Math.abs(rate) >= LARGEST_CHANGE) {
            throw new BadValue(text, "is no yearly change of mortality; write a fraction such as 0.015, or 1.5%");
        }
        return rate;
    }
}
