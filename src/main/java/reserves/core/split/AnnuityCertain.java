package reserves.core.split;

import reserves.core.contract.Interest;

/** A yearly amount paid in advance for a time that may be fractional, whatever happens. */
public record AnnuityCertain(double amount, double years) {
    /** amount·(1 − vⁿ)/d. */
    public double presentValue(Interest interest) {
        double force = StrictMath.log1p(interest.rate());
        return force == 0 ? amount * years : amount * StrictMath.expm1(-force * years) / StrictMath.expm1(-force);
    }

    /**
     * The one annuity of both amounts that has the same value at all times: vⁿ = (R1·v^n1 + R2·v^n2)/(R1+R2) (Wenk 1953,
     * equation 6). Without interest, n is the weighted mean.
     */
    public AnnuityCertain merge(AnnuityCertain other, Interest interest) {
        double total = amount + other.amount;
        return withValue(total, presentValue(interest) + other.presentValue(interest), interest);
    }

    /** The annuity of this amount that runs just long enough to have that present value. */
    public static AnnuityCertain withValue(double amount, double presentValue, Interest interest) {
        double unitValue = presentValue / amount;
        double force = StrictMath.log1p(interest.rate());
        return new AnnuityCertain(
                amount, force == 0 ? unitValue : -StrictMath.log1p(unitValue * StrictMath.expm1(-force)) / force);
    }
}
