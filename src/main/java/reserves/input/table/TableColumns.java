package reserves.input.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import reserves.input.Names;
import reserves.input.Wording;
import reserves.input.tabular.Headings;
import reserves.input.tabular.Row;
import reserves.input.tabular.Sheet;

/** A published table's columns, each named by all the headings that stand over it. */
final class TableColumns {
    private static final int MOST_LISTED = 24;

    private final Sheet sheet;
    private final List<String> names;
    private final List<Integer> ages;

    /** {@code below} are the further rows of headings, under the one that names the age. */
    TableColumns(Sheet sheet, List<Integer> ages, List<Row> below) {
        this.sheet = sheet;
        this.ages = ages;
        Row header = sheet.source().header();
        int width = Stream.concat(Stream.of(header), below.stream())
                .mapToInt(Row::filledWidth)
                .max()
                .orElseThrow();
        // A title is one text, or a sentence that its commas have cut into fewer cells than there are columns.
        List<Row> above = sheet.source().titles().stream()
                .filter(row ->
                        row.cells().stream().filter(cell -> !cell.isBlank()).count() > 1
                                && (row.cells().size() >= width || row.cell(0).isEmpty() || row.typed() != null))
                .toList();
        names = IntStream.range(0, width)
                .mapToObj(position -> {
                    List<String> lower =
                            below.stream().map(row -> row.cell(position)).toList();
                    String own =
                            lower.stream().allMatch(String::isEmpty) ? header.cell(position) : merged(header, position);
                    return Stream.of(above.stream().map(row -> merged(row, position)), Stream.of(own), lower.stream())
                            .flatMap(Function.identity())
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining(" / "));
                })
                .toList();
    }

    /** A heading over several columns is saved in the first of them. */
    private static String merged(Row row, int position) {
        return IntStream.iterate(position, left -> left >= 0, left -> left - 1)
                .mapToObj(row::cell)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    String name(int position) {
        return names.get(position);
    }

    int width() {
        return names.size();
    }

    private List<Integer> values() {
        return IntStream.range(0, names.size())
                .filter(position ->
                        !ages.contains(position) && !names.get(position).isEmpty())
                .boxed()
                .toList();
    }

    boolean hasSeveralValues() {
        return values().size() > 1;
    }

    /** The nearest on its left, since a sheet may hold tables side by side. */
    int ageOf(int position) {
        return ages.stream()
                .filter(age -> age < position)
                .reduce((left, right) -> right)
                .orElse(ages.get(0));
    }

    /** The one column with one of the usual names. */
    int usual(List<String> usualNames) {
        for (String name : usualNames) {
            List<Integer> found = Headings.find(sheet.source().header(), List.of(name));
            if (!found.isEmpty()) {
                return only(found, "there are two columns " + Wording.quote(name));
            }
        }
        return only(List.of(), "no column is headed " + usualNames.get(0));
    }

    /** By its whole name, by one of its headings, by its number, or by words that its name alone has. */
    int named(String wanted) {
        String bare = Names.bare(wanted);
        List<String> words = Names.words(wanted);
        List<IntPredicate> tests = List.of(
                position -> Names.bare(names.get(position)).equals(bare),
                position -> Arrays.stream(names.get(position).split(" / ", -1))
                        .map(Names::bare)
                        .anyMatch(bare::equals),
                position -> wanted.equals(String.valueOf(position + 1)),
                position -> !wanted.matches("\\d+")
                        && Names.words(names.get(position)).containsAll(words));
        List<Integer> found = tests.stream()
                .map(test -> values().stream().filter(test::test).toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElse(List.of());
        return only(
                found,
                (found.isEmpty() ? "no column is headed " : "several columns are headed ") + Wording.quote(wanted));
    }

    private int only(List<Integer> found, String problem) {
        if (found.size() == 1) {
            return found.get(0);
        }
        List<Integer> choices = found.isEmpty() ? values() : found;
        throw sheet.error(
                sheet.source().header(),
                problem
                        + (choices.isEmpty()
                                ? "; add it"
                                : "; choose one with "
                                        + sheet.source().options().keyOf("column")
                                        + ", by its number or by words from its headings: "
                                        + choices.stream()
                                                .limit(MOST_LISTED)
                                                .map(position -> position + 1 + " for '"
                                                        + names.get(position)
                                                                .substring(
                                                                        0,
                                                                        Math.min(
                                                                                150,
                                                                                names.get(position)
                                                                                        .length()))
                                                        + "'")
                                                .collect(Collectors.joining(", "))));
    }
}
