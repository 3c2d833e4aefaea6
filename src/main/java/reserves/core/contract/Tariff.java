package reserves.core.contract;

import reserves.core.mortality.Mortality;

/**
 * A technical basis.
 *
 * @param phi the constant of the φ-method and of the fixed-Φ formula
 */
public record Tariff(Interest interest, Mortality mortality, double phi) {
    /** With φ = 0.002 + 0.4·i (Jecklin and Strickler 1954, equation 14). */
    public Tariff(Interest interest, Mortality mortality) {
        // Rounded, so that 4% gives 0.018 and not 0.018000000000000002.
        this(interest, mortality, Math.rint(1e12 * (0.002 + 0.4 * interest.rate())) / 1e12);
    }
}
