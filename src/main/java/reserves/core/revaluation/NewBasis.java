package reserves.core.revaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import reserves.core.contract.Cover;
import reserves.core.contract.Interest;
import reserves.core.contract.RatePath;
import reserves.core.contract.Tariff;
import reserves.core.mortality.Mortality;

/** What a scenario makes of one tariff. */
public final class NewBasis {
    private record Scaled(Mortality tables, double factor) {}

    private final Tariff tariff;
    private final RatePath rates;
    private final boolean repriced;
    private final SavingsValues savings;
    private final SavingsValues savingsBefore;

    private NewBasis(Tariff before, Tariff tariff, RatePath rates, boolean repriced) {
        this.tariff = tariff;
        this.rates = rates;
        this.repriced = repriced;
        this.savings = new SavingsValues(rates);
        this.savingsBefore = new SavingsValues(before.interest().path());
    }

    /** One for each scenario. Those with the same mortality share it, and with it each contract's probabilities. */
    public static List<NewBasis> of(List<Scenario> scenarios, String tariffName, Tariff tariff) {
        Map<Scaled, Mortality> mortalities = new HashMap<>();
        List<NewBasis> bases = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            if (!scenario.tariffs().isEmpty() && !scenario.tariffs().contains(tariffName)) {
                bases.add(new NewBasis(tariff, tariff, tariff.interest().path(), false));
                continue;
            }
            Tariff changed = tariff.withMortality(mortalities.computeIfAbsent(
                    new Scaled(
                            Objects.requireNonNullElse(scenario.mortality(), tariff.mortality()),
                            scenario.mortalityFactor()),
                    scaled -> scaled.tables().scaled(scaled.factor())));
            double before = tariff.interest().rate();
            boolean repriced = scenario.premiums() == Scenario.Premiums.REPRICED;
            bases.add(new NewBasis(
                    tariff,
                    repriced ? changed.withInterest(new Interest(scenario.rate(0, before))) : changed,
                    new RatePath(year -> scenario.rate(year, before)),
                    repriced));
        }
        return bases;
    }

    /** With the new mortality, and with the new interest if the premiums are repriced. */
    public Tariff tariff() {
        return tariff;
    }

    public RatePath rates() {
        return rates;
    }

    public boolean isRepriced() {
        return repriced;
    }

    /** What the new rates add to a savings part that pays {@code premium} a year until m, and 1 at n. */
    double savingsChange(Cover cover, double elapsed, double premium) {
        return savings.at(cover, elapsed, premium) - savingsBefore.at(cover, elapsed, premium);
    }
}
