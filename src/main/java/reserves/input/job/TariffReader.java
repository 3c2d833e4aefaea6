package reserves.input.job;

import java.util.List;
import reserves.core.contract.AgeRule;
import reserves.core.contract.Costs;
import reserves.core.contract.Interest;
import reserves.core.contract.Tariff;
import reserves.input.BadValue;
import reserves.input.Values;

/** Reads a job's tariffs. */
final class TariffReader {

    private TariffReader() {}

    static List<TariffSpec> readAll(Setting tariffs) {
        if (tariffs.entries().isEmpty()) {
            throw tariffs.error("is empty; describe each tariff with its interest and mortality");
        }
        return tariffs.entries().entrySet().stream()
                .map(entry -> read(entry.getKey(), entry.getValue()))
                .toList();
    }

    static TariffSpec read(String name, Setting setting) {
        setting.allowOnly(
                "interest",
                "mortality",
                "phi",
                "age-rule",
                "alpha",
                "alpha-base",
                "zillmer",
                "beta",
                "gamma",
                "premium-basis");
        Interest interest = new Interest(setting.require("interest", "0.0275").as(Values::yearlyRate));
        MortalitySpec mortality = MortalitySpec.read(setting.require("mortality", "table.xml"));
        Tariff tariff = new Tariff(
                interest,
                mortality.tables(),
                setting.find("phi").map(phi -> phi.as(Values::yearlyRate)).orElseGet(() -> Tariff.usualPhi(interest)),
                new Costs(
                        cost(setting, "alpha"),
                        setting.choice("alpha-base", Costs.Base.SUM),
                        cost(setting, "zillmer"),
                        cost(setting, "beta"),
                        cost(setting, "gamma")),
                setting.choice("premium-basis", Tariff.PremiumBasis.ANNUAL),
                setting.choice("age-rule", AgeRule.NEAREST));
        return new TariffSpec(name, tariff, mortality);
    }

    private static double cost(Setting tariff, String name) {
        return tariff.find(name)
                .map(cost -> cost.as(text -> {
                    double rate = Values.rate(text);
                    if (rate < 0 || rate >= 1) {
                        throw new BadValue(
                                text, "is no cost rate; write a fraction from 0 to below 1, as in 0.04 or 4%");
                    }
                    return rate;
                }))
                .orElse(0.0);
    }
}
