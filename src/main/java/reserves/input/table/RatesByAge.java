package reserves.input.table;

import java.util.ArrayList;
import java.util.List;
import reserves.core.mortality.MortalityTable;
import reserves.input.BadValue;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Values;

/** Collects a table's rates, insisting on consecutive ages and on probabilities. */
final class RatesByAge {
    private final InputFile file;
    private final List<Double> rates = new ArrayList<>();
    private int firstAge;

    RatesByAge(InputFile file) {
        this.file = file;
    }

    void add(int line, String ageText, String rateText) {
        int age;
        try {
            age = Values.wholeNumber(ageText, MortalityTable.MAX_AGE);
        } catch (BadValue e) {
            throw InputException.atLine(file, line, "the age " + e.reason());
        }
        if (rates.isEmpty()) {
            firstAge = age;
        } else if (age != lastAge() + 1) {
            throw InputException.atLine(
                    file, line, "age " + age + " follows age " + lastAge() + "; list every age once, in rising order");
        }
        try {
            rates.add(probability(rateText));
        } catch (BadValue e) {
            throw InputException.atLine(file, line, "the rate at age " + age + " " + e.reason());
        }
    }

    private static double probability(String text) throws BadValue {
        double rate = Values.rate(text);
        if (rate < 0 || rate > 1) {
            throw new BadValue(text, "is no probability; write rates from 0 to 1, not per cent or per mille");
        }
        return rate;
    }

    int lastAge() {
        return firstAge + rates.size() - 1;
    }

    MortalityTable table() {
        if (rates.isEmpty()) {
            throw new InputException(file.toString(), "holds no rates; a table needs one for each age");
        }
        return MortalityTable.of(
                firstAge, rates.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
