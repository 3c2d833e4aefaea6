package reserves.core.approximation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import reserves.core.contract.Cover;
import reserves.core.exact.ReserveCurve;

/**
 * A net premium with its reserves at the anniversaries from 0 on, per unit of sum insured.
 *
 * @param reserves may end before the term does, where the formula ends
 */
public record Series(double premium, List<Double> reserves) {
    public Series {
        reserves = List.copyOf(reserves);
    }

    static Series of(double premium, int lastYear, IntToDoubleFunction reserve) {
        return new Series(
                premium,
                IntStream.rangeClosed(0, lastYear).mapToDouble(reserve).boxed().toList());
    }

    static Series exact(Cover cover) {
        ReserveCurve curve = new ReserveCurve(cover);
        return of(curve.netPremium(), cover.term(), curve::atAnniversary);
    }

    Series plus(Series other) {
        int lastYear = Math.min(reserves.size(), other.reserves.size()) - 1;
        return of(premium + other.premium, lastYear, year -> reserves.get(year) + other.reserves.get(year));
    }

    Series minus(Series other) {
        return plus(other.times(-1));
    }

    Series times(double factor) {
        return of(factor * premium, reserves.size() - 1, year -> factor * reserves.get(year));
    }
}
