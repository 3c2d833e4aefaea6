package reserves.input.job;

import java.math.BigDecimal;
import java.util.List;
import reserves.core.contract.AgeRule;
import reserves.core.contract.Costs;
import reserves.core.contract.Interest;
import reserves.core.contract.Tariff;
import reserves.core.mortality.Mortality;
import reserves.input.BadValue;
import reserves.input.Values;
import reserves.input.table.TableSource;

/** Reads a job's tariffs. */
final class TariffReader {
    /** From here on a bare number is more likely a percentage: statutory rates of 0.25% and 0.9% exist. */
    private static final double LARGEST_BARE_RATE = 0.2;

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
        Interest interest = new Interest(setting.require("interest", "0.0275").as(TariffReader::yearlyRate));
        Setting mortality = setting.require("mortality", "table.xml");
        TableSource male;
        TableSource female;
        if (mortality.find("male").isPresent() || mortality.find("female").isPresent()) {
            mortality.allowOnly("male", "female");
            male = TableReader.read(mortality.require("male", "table.xml"));
            female = TableReader.read(mortality.require("female", "table.xml"));
        } else {
            male = TableReader.read(mortality);
            female = male;
        }
        Tariff tariff = new Tariff(
                interest,
                new Mortality(male.table(), female.table()),
                setting.find("phi")
                        .map(phi -> phi.as(TariffReader::yearlyRate))
                        .orElseGet(() -> Tariff.usualPhi(interest)),
                new Costs(
                        cost(setting, "alpha"),
                        setting.choice("alpha-base", Costs.Base.SUM),
                        cost(setting, "zillmer"),
                        cost(setting, "beta"),
                        cost(setting, "gamma")),
                setting.choice("premium-basis", Tariff.PremiumBasis.ANNUAL),
                setting.choice("age-rule", AgeRule.NEAREST));
        return new TariffSpec(name, tariff, male, female);
    }

    private static double yearlyRate(String text) throws BadValue {
        double rate = Values.rate(text);
        if (!text.endsWith("%") && Math.abs(rate) >= LARGEST_BARE_RATE) {
            BigDecimal number = Values.decimal(text);
            throw new BadValue(
                    text,
                    "would be " + number.movePointRight(2).toPlainString() + "%; rates are fractions, so write "
                            + number.movePointLeft(2).toPlainString() + " or " + text + "%");
        }
        if (Math.abs(rate) >= 1) {
            throw new BadValue(text, "is impossible; write a rate between -100% and 100%");
        }
        return rate;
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
