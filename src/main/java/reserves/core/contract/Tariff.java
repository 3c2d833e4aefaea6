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
        this(interest, mortality, 0.002 + 0.4 * interest.rate());
    }
}
