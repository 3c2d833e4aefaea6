package reserves.core.contract;

import org.jspecify.annotations.Nullable;
import reserves.core.mortality.Mortality;

/**
 * What a tariff needs for disability cover.
 *
 * @param incidence j: the probability that an active life which survives the year is disabled at its end
 * @param disabledMortality null where the disabled die like everyone
 */
public record DisabilityBasis(Mortality incidence, @Nullable Mortality disabledMortality) {}
