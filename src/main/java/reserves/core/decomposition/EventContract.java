package reserves.core.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * V(t) = ∫ exp(−∫(Σμ + δ))·(Σμ·A + Σν·B) dτ (Nolfi 1948, equation 2), with a sum for reaching the term.
 *
 * @param interest the yearly rate, of which δ is the force
 */
public record EventContract(double interest, int term, List<ContractEvent> events, double atTerm) {
    // Gauss and Legendre's five points on [−1, 1], which are exact for polynomials of degree 9.
    private static final double INNER = Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 3;
    private static final double OUTER = Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 3;
    private static final double INNER_WEIGHT = (322 + 13 * Math.sqrt(70)) / 900;
    private static final double OUTER_WEIGHT = (322 - 13 * Math.sqrt(70)) / 900;
    private static final double[] NODES = {-OUTER, -INNER, 0, INNER, OUTER};
    private static final double[] WEIGHTS = {OUTER_WEIGHT, INNER_WEIGHT, 128.0 / 225, INNER_WEIGHT, OUTER_WEIGHT};

    public EventContract {
        events = List.copyOf(events);
    }

    /**
     * The shares of the reserve (equations 4 and 5) at the times 0, 1/stepsPerYear and so on through the term. At each
     * there is one for each event and a last for the sum at the term; they add up to V.
     */
    public double[][] shares(int stepsPerYear) {
        double[][] shares = new double[term * stepsPerYear + 1][];
        double[] current = new double[events.size() + 1];
        current[events.size()] = atTerm;
        shares[term * stepsPerYear] = current.clone();
        for (int step = term * stepsPerYear - 1; step >= 0; step--) {
            int year = step / stepsPerYear;
            // Over a panel the exponent moves by at most a half, which leaves an error below 1e-14.
            int panels = (int) Math.ceil(2 * steepness(year) / stepsPerYear) + 1;
            for (int panel = panels - 1; panel >= 0; panel--) {
                goBack(
                        current,
                        year,
                        (step + (double) panel / panels) / stepsPerYear,
                        (step + (panel + 1.0) / panels) / stepsPerYear);
            }
            shares[step] = current.clone();
        }
        return shares;
    }

    /** V(0): the single premium that the contract needs beyond the premiums among its events. */
    public double cost() {
        return Arrays.stream(shares(1)[0]).sum();
    }

    /** What the cost rises by when one event's intensity is multiplied by the factor; 0 within the integration's error. */
    public double costChange(int event, double factor) {
        List<ContractEvent> changed = new ArrayList<>(events);
        changed.set(event, events.get(event).raised(factor));
        double[] shares = shares(1)[0];
        double change = new EventContract(interest, term, changed, atTerm).cost()
                - Arrays.stream(shares).sum();
        return Math.abs(change) < 1e-11 * Arrays.stream(shares).map(Math::abs).sum() ? 0 : change;
    }

    private double steepness(int year) {
        double steepness = Math.abs(StrictMath.log1p(interest));
        for (ContractEvent event : events) {
            steepness += StrictMath.log(event.intensity().c())
                    + (ends(event, year) ? event.intensity().at(year, year + 1) : 0);
        }
        return steepness;
    }

    private static boolean ends(ContractEvent event, int year) {
        return event.kind() == ContractEvent.Kind.FIRST && event.occursIn(year);
    }

    private void goBack(double[] shares, int year, double from, double to) {
        double lasting = discountedSurvival(year, from, to);
        Arrays.setAll(shares, index -> lasting * shares[index]);
        double half = (to - from) / 2;
        for (int node = 0; node < NODES.length; node++) {
            double time = from + half * (1 + NODES[node]);
            double weight = half * WEIGHTS[node] * discountedSurvival(year, from, time);
            for (int index = 0; index < events.size(); index++) {
                ContractEvent event = events.get(index);
                shares[index] +=
                        event.occursIn(year) ? weight * event.intensity().at(year, time) * event.benefit(year) : 0;
            }
        }
    }

    private double discountedSurvival(int year, double from, double to) {
        double exponent = StrictMath.log1p(interest) * (to - from);
        for (ContractEvent event : events) {
            exponent += ends(event, year) ? event.intensity().integral(year, from, to) : 0;
        }
        return StrictMath.exp(-exponent);
    }
}
