package reserves.core.disability;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import reserves.core.contract.Cover;

/**
 * Yearly premiums, paid by all the living, for an annuity of 1 from the end of the year of disablement through age
 * x+n−1. The disabled die like everyone.
 */
public final class DisabilityPremiums {
    private final Cover cover;
    /** D(x+t+1)·ä(x+t+1,n−t−1) / ΣD: what a disablement in year t adds to the premium, for t = 0 to n−2. */
    private final double[] weights;

    /** The cover is an active {@code disability-annuity}. */
    public DisabilityPremiums(Cover cover) {
        this.cover = cover;
        double[] discounted = new double[cover.term()];
        discounted[0] = 1;
        for (int year = 1; year < discounted.length; year++) {
            discounted[year] = discounted[year - 1]
                    * cover.tariff().interest().discount(1)
                    * (1 - cover.deathProbability(year - 1));
        }
        double all = Arrays.stream(discounted).sum();
        weights = new double[cover.term() - 1];
        double later = 0;
        for (int year = weights.length - 1; year >= 0; year--) {
            later += discounted[year + 1];
            weights[year] = later / all;
        }
    }

    /** With j itself (Zwinggi 1951, equation 1), which lets the disabled become disabled again. */
    public double customary() {
        return sum(cover::incidence);
    }

    /** With ν(t) = j(x+t)·Π(1−j), which is exact (Nolfi 1948, equations 9 and 10). */
    public double secondKind() {
        double[] shares = activeShares(cover);
        return sum(year -> cover.incidence(year) * shares[year]);
    }

    /** The actives among the living, at the anniversaries 0 to n. */
    static double[] activeShares(Cover cover) {
        double[] shares = new double[cover.term() + 1];
        shares[0] = 1;
        for (int year = 0; year < cover.term(); year++) {
            shares[year + 1] = shares[year] * (1 - cover.incidence(year));
        }
        return shares;
    }

    /**
     * The customary premium for a law, from the moments Rk at another c alone (Zwinggi 1951, equations 14 to 19):
     * R0·exp(−(a0·ε + a1·ε²/2 + a2·ε³/3)) with ε = ln(c0/c). α and β enter linearly, and so without an error.
     *
     * @param order the terms of the exponent, 1 to 3
     */
    public double approximated(double baseC, IncidenceLaw law, int order) {
        int entryAge = cover.contract().life().entryAge();
        double[] moments = new double[4];
        Arrays.setAll(
                moments, k -> sum(year -> StrictMath.pow(entryAge + year, k) * StrictMath.pow(baseC, entryAge + year)));
        if (moments[0] == 0) {
            return 0;
        }
        double a0 = moments[1] / moments[0];
        double[] coefficients = {
            a0,
            a0 * a0 - moments[2] / moments[0],
            a0 * a0 * a0 - 1.5 * a0 * moments[2] / moments[0] + moments[3] / (2 * moments[0])
        };
        double epsilon = StrictMath.log(baseC / law.c());
        double exponent = IntStream.rangeClosed(1, order)
                .mapToDouble(k -> coefficients[k - 1] * StrictMath.pow(epsilon, k) / k)
                .sum();
        return law.alpha() * sum(year -> 1) + law.beta() * moments[0] * StrictMath.exp(-exponent);
    }

    private double sum(IntToDoubleFunction rate) {
        return IntStream.range(0, weights.length)
                .mapToDouble(year -> rate.applyAsDouble(year) * weights[year])
                .sum();
    }
}
