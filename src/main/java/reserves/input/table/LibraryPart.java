package reserves.input.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reserves.core.mortality.MortalityTable;
import reserves.core.mortality.Rate;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Wording;

/** One of the tables within a file of the Society of Actuaries' library, as its reader collects it. */
final class LibraryPart {
    private final int line;
    private final List<String> axes = new ArrayList<>();
    private final List<String> lowestValues = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private String description = "";
    private String scalingFactor = "0";

    LibraryPart(int line) {
        this.line = line;
    }

    void describe(String text) {
        description = text;
    }

    void scale(String factor) {
        scalingFactor = factor;
    }

    void addAxis(String name) {
        axes.add(name);
    }

    void addLowestValue(String value) {
        lowestValues.add(value);
    }

    /**
     * Adds a number under its positions on the axes. The library leaves out a second axis of one value, and has empty
     * cells where a table has no rate.
     */
    void add(int cellLine, String first, @Nullable String second, String value) {
        if (value.isEmpty()) {
            return;
        }
        String other =
                axes.size() < 2 ? null : second == null && lowestValues.size() > 1 ? lowestValues.get(1) : second;
        cells.add(
                other != null && !isAge(axes.get(0))
                        ? new Cell(cellLine, other, first, value)
                        : new Cell(cellLine, first, other, value));
    }

    private static boolean isAge(String axis) {
        return axis.matches("(?i)(.*\\b)?age\\b.*");
    }

    String description() {
        return description;
    }

    List<Cell> cells() {
        return cells;
    }

    private boolean hasOneColumn() {
        return cells.stream().map(Cell::step).distinct().count() <= 1;
    }

    /** The kind of its rates, if they are probabilities. */
    Rate.Kind kind(InputFile file, boolean isLast) {
        if (!scalingFactor.matches("0*\\.?0*")) {
            throw InputException.atLine(
                    file, line, "the rates are scaled; give them unscaled, with a scaling factor of 0");
        }
        List<String> others = axes.stream().filter(axis -> !isAge(axis)).toList();
        if (axes.size() - others.size() != 1
                || others.size() > 1
                || !others.stream().allMatch(axis -> axis.matches("(?i).*(duration|year).*"))) {
            throw InputException.atLine(
                    file,
                    line,
                    "this table runs by " + Wording.quote(String.join(", ", axes))
                            + "; name a table by age, with at most a duration or a calendar year beside it");
        }
        // An ultimate table may carry the one duration from which it applies.
        if (others.isEmpty() || (isLast && hasOneColumn())) {
            return Rate.Kind.ULTIMATE;
        }
        return cells.stream().allMatch(cell -> cell.parseStep(file) > MortalityTable.MAX_AGE)
                ? Rate.Kind.CALENDAR
                : Rate.Kind.SELECT;
    }
}
