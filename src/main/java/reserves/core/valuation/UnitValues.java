package reserves.core.valuation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reserves.core.contract.Cover;
import reserves.core.exact.ReserveCurve;
import reserves.core.helpers.FHelpers;
import reserves.core.helpers.PhiZone;
import reserves.core.helpers.PhiZones;
import reserves.core.split.Split;

/** Everything about a cover that depends on neither the sum insured nor the date, and so is shared by its policies. */
public final class UnitValues {
    private final Cover cover;
    private final ReserveCurve curve;
    private final Split split;
    private final @Nullable FHelpers fHelpers;
    private final PhiZones zones;

    /** The tolerance is for the zones of the φ-method, per unit of sum insured; null for no halving. */
    public UnitValues(Cover cover, @Nullable Double tolerance) {
        this.cover = cover;
        this.curve = new ReserveCurve(cover);
        this.split = new Split(cover, curve);
        this.fHelpers = FHelpers.of(cover, curve).orElse(null);
        this.zones = new PhiZones(cover, curve, tolerance);
    }

    public Cover cover() {
        return cover;
    }

    public Optional<FHelpers> fHelpers() {
        return Optional.ofNullable(fHelpers);
    }

    public PhiZones zones() {
        return zones;
    }

    /**
     * The figures of a policy in force, that is with 0 &lt; elapsed ≤ n.
     *
     * <p>The sum at risk is the benefit for a death on the balance date, capitalised at the end of that policy year,
     * less the reserve (Wenk 1953, section IV).
     *
     * @param sumInsured in cents
     */
    public PolicyValues at(double elapsed, long sumInsured) {
        if (!(elapsed > 0 && elapsed <= cover.term())) {
            throw new IllegalArgumentException("Not in force after " + elapsed + " of " + cover.term() + " years");
        }
        double sum = (double) sumInsured;
        long premium = Cents.round(sum * curve.netPremium());
        long reserve = Cents.round(sum * curve.at(elapsed));
        long deathBenefit = Cents.round(sum * cover.deathBenefit((int) Math.ceil(elapsed) - 1));
        PhiZone zone = zones.at(elapsed).orElse(null);
        return new PolicyValues(
                elapsed,
                elapsed < cover.premiumTerm(),
                sumInsured,
                Parts.of(split.kind(), premium, Cents.round(sum * split.savingsPremium())),
                Parts.of(split.kind(), reserve, Cents.round(sum * split.savingsReserve(elapsed))),
                deathBenefit - reserve,
                fHelpers == null ? null : Cents.round(sum * fHelpers.reserve(elapsed)),
                zone == null ? null : Cents.round(sum * zone.reserve(elapsed)));
    }
}
