package reserves.input.job;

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
}
