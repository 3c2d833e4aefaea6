package reserves.core.contract;

import java.util.stream.DoubleStream;

/**
 * A tariff's cost rates.
 *
 * @param alpha acquisition, once, of the base
 * @param zillmer the acquisition cost that is set against the reserve, of the same base
 * @param beta collection, of each gross premium
 * @param gamma administration, each year of the term, of the sum insured
 */
public record Costs(double alpha, Base alphaBase, double zillmer, double beta, double gamma) {
    public static final Costs NONE = new Costs(0, Base.SUM, 0, 0, 0);

    /** What acquisition costs are a share of. */
    public enum Base {
        SUM,
        /** The sum of all gross premiums. */
        PREMIUMS
    }

    public Costs {
        if (!DoubleStream.of(alpha, zillmer, beta, gamma).allMatch(rate -> rate >= 0 && rate < 1)) {
            throw new IllegalArgumentException("A cost rate is at least 0 and below 1");
        }
    }
}
