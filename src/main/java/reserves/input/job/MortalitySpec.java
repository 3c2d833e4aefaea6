package reserves.input.job;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import reserves.core.mortality.Mortality;
import reserves.input.Reading;
import reserves.input.table.TableSource;

/** Where the tables for the two sexes came from. They may be one and the same. */
public record MortalitySpec(TableSource male, TableSource female) {
    static MortalitySpec read(Setting mortality) {
        return read(mortality, TableReader::read);
    }

    static MortalitySpec read(Setting mortality, Function<Setting, TableSource> reader) {
        if (mortality.find("male").isEmpty() && mortality.find("female").isEmpty()) {
            TableSource both = reader.apply(mortality);
            return new MortalitySpec(both, both);
        }
        mortality.allowOnly("male", "female");
        return new MortalitySpec(
                reader.apply(mortality.require("male", "table.xml")),
                reader.apply(mortality.require("female", "table.xml")));
    }

    public Mortality tables() {
        return new Mortality(male.table(), female.table());
    }

    public List<Reading> readings() {
        return Stream.of(male, female)
                .flatMap(table -> table.readings().stream())
                .toList();
    }

    public String title() {
        return male.equals(female) ? male.title() : male.title() + " and " + female.title();
    }
}
