package reserves.core.helpers;

import java.util.OptionalDouble;

/** A group's ΣS·k, ΣS·g and ΣS·h. */
public record PhiSums(double k, double g, double h) {

    /** ΣSk + t·ΣSg + t/(1−φt)·ΣSh (Jecklin and Strickler 1954, equation 11); empty at and past the pole. */
    public OptionalDouble reserve(double phi, double elapsed) {
        return phi * elapsed >= 1
                ? OptionalDouble.empty()
                : OptionalDouble.of(k + elapsed * g + PhiZone.stretched(phi, elapsed) * h);
    }
}
