package reserves.input.tabular;

import reserves.input.BadValue;
import reserves.input.InputException;
import reserves.input.Wording;

/** One column that is read. It turns a cell into the one form that {@link Values} parses. */
public abstract sealed class Field permits NumberField, DateField {
    /** A cell that says something about its column's format. */
    record Witness(int line, String text) {
        @Override
        public String toString() {
            return Wording.quote(text) + " on line " + line;
        }
    }

    final Sheet sheet;
    final int position;
    final FileOptions options;

    Field(Sheet sheet, int position) {
        this.sheet = sheet;
        this.position = position;
        this.options = sheet.source().options();
    }

    /**
     * Empty for an empty cell. The first cell that depends on its column's format has the whole column looked at.
     *
     * @throws InputException if the column leaves its format open
     */
    public abstract String read(Row row) throws BadValue;

    abstract void observe(Row row);

    /** As far as the cells read so far needed it. */
    public abstract String format();

    InputException undecided(String problem) {
        return new InputException(
                sheet.source().file() + ", column "
                        + Wording.quote(sheet.source().header().cell(position)),
                problem);
    }
}
