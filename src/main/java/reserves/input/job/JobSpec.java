package reserves.input.job;

import java.util.List;
import reserves.input.Reading;

/** A job file, checked, with its small inputs read. */
public sealed interface JobSpec
        permits ValuationSpec,
                RevaluationSpec,
                RunOffSpec,
                MovementSpec,
                SurplusSpec,
                DisabilitySpec,
                DecompositionSpec {
    String name();

    /** How its files were read, a portfolio's apart. */
    default List<Reading> readings() {
        return List.of();
    }

    /** The valuations that it builds on. */
    default List<RunReference> references() {
        return List.of();
    }
}
