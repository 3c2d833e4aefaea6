package reserves.input.job;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import reserves.core.contract.Interest;
import reserves.core.contract.Tariff;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;
import reserves.input.BadValue;
import reserves.input.Values;
import reserves.input.table.TableSource;

/** Reads a job's tariffs, and each of their tables once. */
final class TariffReader {
    /** From here on a bare number is more likely a percentage: statutory rates of 0.25% and 0.9% exist. */
    private static final double LARGEST_BARE_RATE = 0.2;

    private final Map<Path, TableSource> tables = new HashMap<>();

    List<TariffSpec> read(Setting tariffs) {
        if (tariffs.entries().isEmpty()) {
            throw tariffs.error("is empty; describe each tariff with its interest and mortality");
        }
        List<TariffSpec> specs = new ArrayList<>();
        tariffs.entries().forEach((name, tariff) -> specs.add(tariff(name, tariff)));
        return specs;
    }

    private TariffSpec tariff(String name, Setting setting) {
        setting.allowOnly("interest", "mortality", "phi");
        Interest interest = new Interest(setting.require("interest", "0.0275").as(TariffReader::yearlyRate));
        Setting mortality = setting.require("mortality", "table.xml");
        TableSource male;
        TableSource female;
        if (mortality.find("male").isPresent() || mortality.find("female").isPresent()) {
            mortality.allowOnly("male", "female");
            male = table(mortality.require("male", "table.xml"));
            female = table(mortality.require("female", "table.xml"));
        } else {
            male = table(mortality);
            female = male;
        }
        Mortality bySex = new Mortality(male.table(), female.table());
        Tariff tariff = setting.find("phi")
                .map(phi -> new Tariff(interest, bySex, phi.as(TariffReader::yearlyRate)))
                .orElseGet(() -> new Tariff(interest, bySex));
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

    private TableSource table(Setting table) {
        if (!table.isMap()) {
            return tables.computeIfAbsent(table.file(), TableSource::read);
        }
        table.allowOnly("file", "makeham");
        if (table.entries().size() != 1) {
            throw table.error("needs either 'file' or 'makeham'; give one of them");
        }
        return table.find("makeham")
                .map(TariffReader::makeham)
                .orElseGet(() -> tables.computeIfAbsent(
                        table.require("file", "table.xml").file(), TableSource::read));
    }

    private static TableSource makeham(Setting law) {
        law.allowOnly("a", "b", "c");
        double a = law.require("a", "0.00022").as(Values::decimal).doubleValue();
        double b = law.require("b", "0.0000027").as(Values::decimal).doubleValue();
        double c = law.require("c", "1.124").as(Values::decimal).doubleValue();
        try {
            return TableSource.of(new Makeham(a, b, c));
        } catch (IllegalArgumentException e) {
            throw law.error("is no force of mortality a + b*c^x; it needs b >= 0, c >= 1 and a + b >= 0");
        }
    }
}
