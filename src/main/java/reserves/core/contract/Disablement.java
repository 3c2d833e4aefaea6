package reserves.core.contract;

import java.util.Arrays;
import reserves.core.mortality.Mortality;

/** A life's probabilities under disability cover, by policy year. */
final class Disablement {
    final double[] incidence;
    /** Once it is disabled. */
    final double[] deathProbabilities;

    Disablement(Contract contract, Tariff tariff, double[] activeDeaths) {
        DisabilityBasis basis = tariff.disability();
        if (basis == null) {
            throw new UnfitContractException(
                    "tariff",
                    "has no incidence, which " + contract.terms().product().code() + " needs; add it to the tariff");
        }
        int entryAge = contract.life().entryAge();
        if (entryAge
                > Math.max(
                        basis.incidence().male().lastAge(),
                        basis.incidence().female().lastAge())) {
            throw TabledLife.noIncidenceAt(entryAge);
        }
        int term = activeDeaths.length;
        Mortality disabled = basis.disabledMortality();
        incidence = new TabledLife(contract.life(), "", contract, basis.incidence(), "incidence table").incidence(term);
        deathProbabilities = disabled == null
                ? activeDeaths
                : new TabledLife(contract.life(), "", contract, disabled, "disabled-mortality table")
                        .deathProbabilities(term, contract.terms().extraMortality());
    }

    /** That an active life is no longer active a year later. */
    double[] leavingProbabilities(double[] activeDeaths) {
        double[] leaving = new double[incidence.length];
        Arrays.setAll(leaving, year -> 1 - (1 - activeDeaths[year]) * (1 - incidence[year]));
        return leaving;
    }
}
