package reserves.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import reserves.core.mortality.Rate;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.tabular.Field;
import reserves.input.tabular.Headings;
import reserves.input.tabular.NumberField;
import reserves.input.tabular.Row;
import reserves.input.tabular.Sheet;
import reserves.input.tabular.TabularFile;

/** A table in rows: a column of ages, and one of rates or of survivors, perhaps among many under several headings. */
final class CsvTable {
    private static final List<String> AGE =
            List.of("age", "Alter", "x", "age x", "Alter x", "vollendetes Alter", "attained age");
    private static final int MAX_ROWS = 1_000;
    /** No table has a tenth die every year from 10 to 45. One in per mille does. */
    private static final double SURELY_PER_MILLE = 0.1;

    private CsvTable() {}

    static TableFile.Contents read(InputFile file, TableOptions options, Quantity quantity) {
        try (Sheet sheet = new Sheet(TabularFile.of(
                file, options.file(), row -> Headings.find(row, AGE).isEmpty() ? 0 : Math.min(2, row.filledWidth())))) {
            List<Integer> ages = Headings.find(sheet.source().header(), AGE);
            int firstAge = ages.isEmpty() ? sheet.require(AGE) : ages.get(0);
            List<Row> rows = Stream.generate(sheet::next)
                    .takeWhile(Objects::nonNull)
                    .limit(MAX_ROWS + 1)
                    .toList();
            if (rows.size() > MAX_ROWS) {
                throw new InputException(
                        file.toString(), "has more than " + MAX_ROWS + " rows; a table has one for each age");
            }
            List<Row> lowerHeadings = rows.stream()
                    .takeWhile(row ->
                            row.cell(firstAge).isEmpty() && row.cells().stream().noneMatch(CsvTable::isFigure))
                    .toList();
            TableColumns columns = new TableColumns(sheet, ages, lowerHeadings);
            sheet.expectWidth(columns.width());
            return read(sheet, rows.subList(lowerHeadings.size(), rows.size()), columns, options, quantity);
        }
    }

    private static TableFile.Contents read(
            Sheet sheet, List<Row> rows, TableColumns columns, TableOptions options, Quantity quantity) {
        InputFile file = sheet.source().file();
        int position =
                options.column() == null ? columns.usual(quantity.usualHeadings()) : columns.named(options.column());
        String name = columns.name(position);
        boolean survivors =
                quantity == Quantity.MORTALITY && name.matches("(?i)(.*\\W)?(l[_(]?[xy]\\)?([_\\W].*)?|Überlebende.*)");
        String unit = options.unit() == null ? Headings.unit(name) : options.unit();
        Field ageField = sheet.numbers(columns.ageOf(position), "age", NumberField.Kind.WHOLE);
        Field values =
                sheet.numbers(position, "rate", survivors ? NumberField.Kind.WHOLE : NumberField.Kind.RATE, unit);
        List<Cell> cells = new ArrayList<>();
        for (Row row : withRates(rows, position, columns)) {
            sheet.requireFit(row);
            String age = sheet.value(row, "the age", text -> text, ageField);
            cells.add(
                    new Cell(row.line(), age, null, sheet.value(row, "the rate at age " + age, text -> text, values)));
        }
        List<Rate> rates = survivors ? RatesByAge.ofSurvivors(file, cells) : RatesByAge.ofRates(file, cells, quantity);
        if (quantity == Quantity.MORTALITY && options.unit() == null && seemsPerMille(rates)) {
            throw new InputException(
                    file.toString(),
                    "has rates of 0.1 or more at every young age; set "
                            + options.file().keyOf("unit") + " to per-mille, per-cent or fraction");
        }
        String format = values.format();
        return new TableFile.Contents(
                rates,
                sheet.reading(List.of((survivors ? "survivors" : "rates") + " from column " + (position + 1) + ", '"
                        + name + "'" + (format.isEmpty() ? "" : " (" + format + ")"))));
    }

    private static boolean isFigure(String cell) {
        return cell.matches("\\h*[-+]?[\\d.,]+([eE][-+]?\\d+)?\\h*");
    }

    /** Without the notes below the table, and without the ages at either end that only other columns have. */
    private static List<Row> withRates(List<Row> rows, int position, TableColumns columns) {
        Predicate<Row> outside = row -> row.cell(position).isEmpty()
                && (columns.hasSeveralValues() || !isFigure(row.cell(columns.ageOf(position))))
                && (row.cells().size() > position
                        || !isFigure(row.cell(columns.ageOf(position)))
                        || row.typed() != null);
        Predicate<Row> note = row -> row.cells().stream().noneMatch(CsvTable::isFigure)
                && row.cell(0).matches("(?s)[\\p{L}*(©].*|\\d\\).*");
        int from = 0;
        int to = rows.size();
        while (from < to && outside.test(rows.get(from))) {
            from++;
        }
        while (from < to && outside.or(note).test(rows.get(to - 1))) {
            to--;
        }
        return rows.subList(from, to);
    }

    private static boolean seemsPerMille(List<Rate> rates) {
        List<Rate> young = rates.stream()
                .filter(rate -> rate.age() >= 10 && rate.age() <= 45)
                .toList();
        return young.size() >= 10 && young.stream().allMatch(rate -> rate.value() >= SURELY_PER_MILLE);
    }
}
