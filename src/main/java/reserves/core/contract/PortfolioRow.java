package reserves.core.contract;

import java.util.ArrayList;
import java.util.List;

/** A row of a portfolio as it was read: a policy, or the reasons why it is none. */
public sealed interface PortfolioRow {
    /** The line of the file on which the row starts. */
    int line();

    String policyId();

    /** Of all the row's policies, in cents; 0 where it cannot be read. */
    long sumInsured();

    record Sound(int line, Policy policy) implements PortfolioRow {
        @Override
        public String policyId() {
            return policy.id();
        }

        @Override
        public long sumInsured() {
            return policy.totalSumInsured();
        }
    }

    record Faulty(int line, String policyId, long sumInsured, List<Fault> faults) implements PortfolioRow {
        public Faulty {
            faults = List.copyOf(faults);
        }
    }

    /** This row with one more fault. */
    default Faulty with(Fault fault) {
        List<Fault> faults = new ArrayList<>(this instanceof Faulty faulty ? faulty.faults() : List.of());
        faults.add(fault);
        return new Faulty(line(), policyId(), sumInsured(), faults);
    }
}
