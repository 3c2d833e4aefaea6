package reserves.input.job;

import reserves.core.contract.Tariff;

/** A tariff as a job file describes it, with the sources of its tables. */
public record TariffSpec(String name, Tariff tariff, MortalitySpec mortality) {}
