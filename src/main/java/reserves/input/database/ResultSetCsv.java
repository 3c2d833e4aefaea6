package reserves.input.database;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A query's rows as CSV, with numbers and dates in forms that cannot be misread. */
final class ResultSetCsv {
    /** Carries the database's exception through the code that writes the file. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final SQLException cause;

        Failure(SQLException cause) {
            this.cause = cause;
        }

        SQLException cause() {
            return cause;
        }
    }

    /** A comma in a cell could be taken for a number that was split. */
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setDelimiter(';')
            .setRecordSeparator('\n')
            .get();

    private ResultSetCsv() {}

    static void write(ResultSet rows, Writer out) throws IOException {
        try {
            ResultSetMetaData shape = rows.getMetaData();
            Object[] cells = new Object[shape.getColumnCount()];
            int[] types = new int[cells.length];
            for (int index = 0; index < cells.length; index++) {
                cells[index] = shape.getColumnLabel(index + 1);
                types[index] = shape.getColumnType(index + 1);
            }
            FORMAT.printRecord(out, cells);
            while (rows.next()) {
                for (int index = 0; index < cells.length; index++) {
                    cells[index] = Objects.requireNonNullElse(cell(rows, index + 1, types[index]), "");
                }
                FORMAT.printRecord(out, cells);
            }
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    private static @Nullable String cell(ResultSet rows, int column, int type) throws SQLException {
        String text = rows.getString(column);
        if (text == null) {
            return null;
        }
        return switch (type) {
            case Types.DECIMAL, Types.NUMERIC, Types.DOUBLE, Types.FLOAT, Types.REAL -> number(text);
            // The database pads these.
            case Types.CHAR, Types.NCHAR -> text.stripTrailing();
            default -> text;
        };
    }

    private static String number(String text) {
        if (!text.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            return text;
        }
        BigDecimal number = new BigDecimal(text)
                .round(new MathContext(text.indexOf('.') < 0 ? 0 : 15))
                .stripTrailingZeros();
        // With three decimals the point might be grouping thousands.
        return (number.scale() == 3 ? number.setScale(4, RoundingMode.UNNECESSARY) : number).toPlainString();
    }
}
