package reserves.input;

import java.net.URL;
import java.util.regex.Pattern;

/** Keeps passwords out of messages. */
public final class Secrets {
    private static final Pattern URL = Pattern.compile("(?is)(jdbc:\\w*:?).*");

    private Secrets() {}

    /** Cuts a text at a JDBC URL, since each driver has its own way to put a password into one. */
    public static String withoutUrl(String text) {
        return URL.matcher(text).replaceFirst("$1...");
    }
}
