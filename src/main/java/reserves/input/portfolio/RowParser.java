package reserves.input.portfolio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import reserves.core.contract.Contract;
import reserves.core.contract.Fault;
import reserves.core.contract.Policy;
import reserves.core.contract.PortfolioRow;
import reserves.core.contract.Product;
import reserves.core.mortality.MortalityTable;
import reserves.core.mortality.Sex;
import reserves.input.BadValue;
import reserves.input.CsvFile;
import reserves.input.Values;
import reserves.input.Wording;

/** Turns one row's cells into a policy, or into all that is wrong with them. */
final class RowParser {
    private static final List<String> PRODUCTS =
            Arrays.stream(Product.values()).map(Product::code).toList();
    /** Columns that would change the reserve and are not valued. Ignoring them would give a wrong figure. */
    private static final List<Neutral> NEUTRAL = List.of(
            new Neutral(Column.PAYMENT_FREQUENCY, "1"),
            new Neutral(Column.DEFERRAL, "0"),
            new Neutral(Column.EXTRA_MORTALITY, "0"),
            new Neutral(Column.STATUS, "active"),
            new Neutral(Column.COUNT, "1"));

    private record Neutral(Column column, String value) {}

    private interface CellReader<T> {
        T read(String text) throws BadValue;
    }

    private final CsvFile.Row row;
    private final int[] positions;
    private final List<Fault> faults = new ArrayList<>(0);

    RowParser(CsvFile.Row row, int[] positions) {
        this.row = row;
        this.positions = positions;
    }

    /** Kept exactly, with any space around it. */
    String policyId() {
        return cell(Column.POLICY_ID).isEmpty() ? "" : row.cells().get(position(Column.POLICY_ID));
    }

    String cell(Column column) {
        return row.cell(position(column));
    }

    @SuppressWarnings("EnumOrdinal")
    private int position(Column column) {
        return positions[column.ordinal()];
    }

    PortfolioRow parse() {
        required(Column.POLICY_ID, text -> filled(text, "give every policy its id"));
        String tariff = required(Column.TARIFF, text -> filled(text, "name one of the job's tariffs"));
        Contract contract = contract();
        LocalDate startDate = required(Column.START_DATE, Values::date);
        Long sumInsured = required(Column.SUM_INSURED, Values::cents);
        for (Neutral neutral : NEUTRAL) {
            optional(neutral.column(), text -> neutral(text, neutral.value()));
        }
        if (faults.isEmpty() && tariff != null && contract != null && startDate != null && sumInsured != null) {
            return new PortfolioRow.Sound(row.line(), new Policy(policyId(), tariff, contract, startDate, sumInsured));
        }
        return new PortfolioRow.Faulty(row.line(), policyId(), sumInsured == null ? 0 : sumInsured, faults);
    }

    private @Nullable Contract contract() {
        int earlierFaults = faults.size();
        Product product = required(Column.PRODUCT, RowParser::product);
        Sex sex = optional(Column.SEX, RowParser::sex);
        Integer entryAge = required(Column.ENTRY_AGE, RowParser::years);
        Integer term = optional(Column.TERM, RowParser::years);
        Integer premiumTerm = optional(Column.PREMIUM_TERM, RowParser::years);
        if (product == null || entryAge == null || faults.size() > earlierFaults) {
            return null;
        }
        Contract contract = new Contract(product, sex, entryAge, term, premiumTerm);
        faults.addAll(contract.faults());
        return contract;
    }

    private <T> @Nullable T optional(Column column, CellReader<T> reader) {
        return cell(column).isEmpty() ? null : required(column, reader);
    }

    private <T> @Nullable T required(Column column, CellReader<T> reader) {
        try {
            return reader.read(cell(column));
        } catch (BadValue e) {
            faults.add(new Fault(column.heading(), e.reason()));
            return null;
        }
    }

    private static String filled(String text, String mend) throws BadValue {
        if (text.isEmpty()) {
            throw new BadValue(text, mend);
        }
        return text;
    }

    private static Product product(String text) throws BadValue {
        return Product.ofCode(text.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new BadValue(
                        text, (text.isEmpty() ? "" : "is not a product; ") + Wording.choose(text, PRODUCTS)));
    }

    private static Sex sex(String text) throws BadValue {
        return Sex.ofCode(text).orElseThrow(() -> new BadValue(text, "is not a sex; write M or F"));
    }

    private static int years(String text) throws BadValue {
        return Values.wholeNumber(text, MortalityTable.MAX_AGE);
    }

    private static String neutral(String text, String value) throws BadValue {
        if (!text.equalsIgnoreCase(value) && !text.matches(value + "\\.0*")) {
            throw new BadValue(
                    text, "would change the reserve, and only " + value + " can be valued; value it elsewhere");
        }
        return text;
    }
}
