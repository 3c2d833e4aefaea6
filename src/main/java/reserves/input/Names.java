package reserves.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Headings and codes, whatever their case, spacing, punctuation and accents. */
public final class Names {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Names() {}

    /** Letters and digits alone, in lower case and with ä as ae. */
    public static String bare(String text) {
        return String.join("", words(text));
    }

    public static List<String> words(String text) {
        String spelled = Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        String plain = MARKS.matcher(Normalizer.normalize(spelled, Normalizer.Form.NFD))
                .replaceAll("");
        return BREAKS.splitAsStream(plain).filter(word -> !word.isEmpty()).toList();
    }

    /** For a user's own codes, where a sign may tell two apart: only case and spaces are left out. */
    public static String loose(String code) {
        return code.replaceAll("[\\h\\v]", "").toLowerCase(Locale.ROOT);
    }
}
