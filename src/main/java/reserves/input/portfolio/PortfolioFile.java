package reserves.input.portfolio;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reserves.core.contract.Fault;
import reserves.core.contract.PortfolioRow;
import reserves.input.CsvFile;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Wording;

/** Streams a portfolio's rows from CSV. */
public final class PortfolioFile implements AutoCloseable {
    /** Part of a stored portfolio's identity. Raise it whenever the same bytes would be read differently. */
    public static final int READER_VERSION = 1;

    private final CsvFile csv;
    private final int[] positions;

    private PortfolioFile(CsvFile csv) {
        this.csv = csv;
        csv.requireColumns(Stream.of(
                        Column.POLICY_ID,
                        Column.TARIFF,
                        Column.PRODUCT,
                        either(Column.ENTRY_AGE, Column.BIRTH_DATE, csv),
                        either(Column.START_DATE, Column.ELAPSED_MONTHS, csv),
                        Column.SUM_INSURED)
                .map(Column::heading)
                .toList());
        this.positions = Column.HEADINGS.stream().mapToInt(csv::column).toArray();
    }

    private static Column either(Column usual, Column other, CsvFile csv) {
        return csv.column(other.heading()) < 0 ? usual : other;
    }

    public static PortfolioFile open(InputFile file) {
        CsvFile csv = CsvFile.open(file);
        try {
            return new PortfolioFile(csv);
        } catch (InputException e) {
            csv.close();
            throw e;
        }
    }

    /** The headings that are not read, each with the absent column it may be a slip for. */
    public List<String> ignoredColumns() {
        List<String> known = Column.HEADINGS;
        List<String> absent =
                known.stream().filter(name -> csv.column(name) < 0).toList();
        Set<String> ignored = new LinkedHashSet<>();
        for (int i = 0; i < csv.names().size(); i++) {
            String name = csv.names().get(i);
            if (!name.isEmpty() && !known.contains(name)) {
                String hint = Wording.nearest(name, absent)
                        .map(match -> " (did you mean " + match + "?)")
                        .orElse("");
                ignored.add(csv.header().cell(i) + hint);
            }
        }
        return List.copyOf(ignored);
    }

    /** The next row, or null at the end. */
    public @Nullable PortfolioRow next() {
        CsvFile.Row row = csv.next();
        if (row == null) {
            return null;
        }
        RowParser parser = new RowParser(row, positions);
        Optional<String> misfit = csv.misfit(row);
        if (misfit.isPresent()) {
            return new PortfolioRow.Faulty(row.line(), parser.policyId(), 0, List.of(new Fault("row", misfit.get())));
        }
        return parser.parse();
    }

    @Override
    public void close() {
        csv.close();
    }
}
