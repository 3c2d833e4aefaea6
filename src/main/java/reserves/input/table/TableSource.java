package reserves.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.MortalityTable;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Sha256;

/**
 * A table and where it came from.
 *
 * @param title the file's name, or the law with its constants
 * @param sha256 of the file, or of the title where there is no file
 */
public record TableSource(String title, String sha256, MortalityTable table) {
    public static TableSource of(Makeham law) {
        String title = "Makeham a=" + plain(law.a()) + " b=" + plain(law.b()) + " c=" + plain(law.c());
        return new TableSource(title, Sha256.of(title), law.table());
    }

    /** Reads XTbML or CSV, told apart by the contents. */
    public static TableSource read(Path path) {
        InputFile file = InputFile.of(path);
        MortalityTable table = isXml(file) ? XtbmlTable.read(file) : CsvTable.read(file);
        return new TableSource(String.valueOf(path.getFileName()), file.sha256(), table);
    }

    private static boolean isXml(InputFile file) {
        try (InputStream in = file.open()) {
            // Whatever the encoding, only a byte-order mark, zero bytes and space come before the first '<'.
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1).matches("(?s)[^!-~]*<.*");
        } catch (IOException e) {
            throw InputException.unreadable(file.path(), e);
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
