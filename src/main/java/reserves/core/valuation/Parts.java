package reserves.core.valuation;

import reserves.core.split.Split;

/** A net premium or reserve by sub-portfolio, in cents. */
public record Parts(long savings, long risk, long survival) {
    public static final Parts ZERO = new Parts(0, 0, 0);

    /** The risk part is the difference, so that the parts add up to the cent. */
    public static Parts of(Split.Kind kind, long total, long savings) {
        return kind == Split.Kind.SURVIVAL ? new Parts(0, 0, total) : new Parts(savings, total - savings, 0);
    }

    public long total() {
        return Math.addExact(Math.addExact(savings, risk), survival);
    }

    public Parts times(int count) {
        return new Parts(
                Math.multiplyExact(savings, count),
                Math.multiplyExact(risk, count),
                Math.multiplyExact(survival, count));
    }

    public Parts plus(Parts other) {
        return new Parts(
                Math.addExact(savings, other.savings),
                Math.addExact(risk, other.risk),
                Math.addExact(survival, other.survival));
    }
}
