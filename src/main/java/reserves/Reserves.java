package reserves;

import java.util.Locale;
import reserves.cli.Commands;
import reserves.cli.Surroundings;

/** The program. */
public final class Reserves {
    private Reserves() {}

    public static void main(String[] arguments) {
        // Libraries format and fold case by the default locale, and no figure or key may depend on it.
        Locale.setDefault(Locale.ROOT);
        Surroundings surroundings = Surroundings.ofProcess();
        surroundings.signals().runAndExit(() -> Commands.execute(surroundings, arguments));
    }
}
