package reserves.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes YAML or XML: UTF-8, unless a byte-order mark or an XML declaration says otherwise. Nothing is guessed
 * or replaced.
 */
public final class TextFile {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final Pattern XML_ENCODING =
            Pattern.compile("<\\?xml[^>]*encoding=[\"'](?!(?i:utf))([A-Za-z][\\w.-]*)");

    private TextFile() {}

    /** The text without its byte-order mark. Reading throws {@link CharacterCodingException} on foreign bytes. */
    public static BufferedReader open(InputFile file) throws IOException {
        Charset charset = charset(file);
        BufferedReader reader = new BufferedReader(new InputStreamReader(file.open(), charset.newDecoder()));
        try {
            reader.mark(1);
            if (reader.read() != BYTE_ORDER_MARK) {
                reader.reset();
            }
            return reader;
        } catch (IOException | RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** The complaint for an exception met while opening or reading the file. */
    public static InputException complaint(InputFile file, IOException cause) {
        if (!(cause instanceof CharacterCodingException)) {
            return InputException.unreadable(file.path(), cause);
        }
        try {
            return InputException.atLine(file, firstUndecodableLine(file), "is not UTF-8 text; save the file as UTF-8");
        } catch (IOException e) {
            return InputException.unreadable(file.path(), e);
        }
    }

    private static Charset charset(InputFile file) {
        byte[] start = file.start(128);
        String hex = HexFormat.of().formatHex(start);
        if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        for (byte next : start) {
            if (next == 0) {
                throw new InputException(
                        file.toString(),
                        "is not UTF-8 text (a workbook, an archive or UTF-16?); save it as UTF-8 text");
            }
        }
        Matcher declared = XML_ENCODING.matcher(new String(start, StandardCharsets.ISO_8859_1));
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : UTF_8;
    }

    /** A strict decoder reads ahead and so cannot tell the line; a lenient one leaves a mark on it. */
    private static int firstUndecodableLine(InputFile file) throws IOException {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(file.open(), charset(file)))) {
            int line = 1;
            for (String text = reader.readLine();
                    text != null && text.indexOf('\uFFFD') < 0;
                    text = reader.readLine()) {
                line++;
            }
            return line;
        }
    }
}
