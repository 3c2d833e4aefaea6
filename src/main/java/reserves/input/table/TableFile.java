package reserves.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reserves.core.mortality.Rate;
import reserves.input.InputException;
import reserves.input.InputFile;

/**
 * The rates of a file, in whichever of the three formats its contents show.
 *
 * @param title the file's name, with the table's own where it has one
 */
public record TableFile(String title, String sha256, List<Rate> rates) {
    /** {@code column} is a CSV heading, or the number of one of a library file's tables. */
    public static TableFile read(Path path, @Nullable String column, Quantity quantity) {
        InputFile file = InputFile.of(path);
        String title = path.getFileName() + (column == null ? "" : ", column " + column);
        String start = start(file);
        List<Rate> rates;
        if (start.startsWith("<") || start.startsWith("TableName:")) {
            LibraryTable table = start.startsWith("<") ? XtbmlReader.read(file) : SoaExportReader.read(file);
            rates = table.rates(column, quantity);
            title += table.name().isEmpty() ? "" : " (" + table.name() + ")";
        } else {
            rates = CsvTable.read(file, column, quantity);
        }
        if (rates.isEmpty()) {
            throw new InputException(file.toString(), "holds no rates; a table needs one for each age");
        }
        return new TableFile(title, file.sha256(), rates);
    }

    /** The first visible ASCII characters but quotes, which are the same in every encoding that is read. */
    private static String start(InputFile file) {
        try (InputStream in = file.open()) {
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1).replaceAll("[^!#-~]", "");
        } catch (IOException e) {
            throw InputException.unreadable(file.path(), e);
        }
    }
}
