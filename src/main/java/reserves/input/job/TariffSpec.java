package reserves.input.job;

import reserves.core.contract.Tariff;
import reserves.input.table.TableSource;

/** A tariff as a job file describes it, with the sources of its tables. */
public record TariffSpec(String name, Tariff tariff, TableSource male, TableSource female) {}
