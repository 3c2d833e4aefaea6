package reserves.core.contract;

import reserves.core.mortality.Mortality;

/**
 * A technical basis.
 *
 * @param phi the constant of the φ-method and of the fixed-Φ formula
 */
public record Tariff(
        Interest interest, Mortality mortality, double phi, Costs costs, PremiumBasis premiumBasis, AgeRule ageRule) {
    /** How premiums that are paid several times a year are valued. */
    public enum PremiumBasis {
        /** As instalments of a yearly premium, which is owed in full in the year of death. */
        ANNUAL,
        /** As premiums that stop at death. */
        FRACTIONAL
    }

    /** Without costs, on the annual basis and the nearest age, with the usual φ. */
    public Tariff(Interest interest, Mortality mortality) {
        this(interest, mortality, usualPhi(interest), Costs.NONE, PremiumBasis.ANNUAL, AgeRule.NEAREST);
    }

    /** φ = 0.002 + 0.4·i (Jecklin and Strickler 1954, equation 14). */
    public static double usualPhi(Interest interest) {
        // Rounded, so that 4% gives 0.018 and not 0.018000000000000002.
        return Math.rint(1e12 * (0.002 + 0.4 * interest.rate())) / 1e12;
    }

    public Tariff withCosts(Costs other) {
        return new Tariff(interest, mortality, phi, other, premiumBasis, ageRule);
    }

    public Tariff withMortality(Mortality other) {
        return new Tariff(interest, other, phi, costs, premiumBasis, ageRule);
    }

    /** φ stays as it is. */
    public Tariff withInterest(Interest other) {
        return new Tariff(other, mortality, phi, costs, premiumBasis, ageRule);
    }
}
