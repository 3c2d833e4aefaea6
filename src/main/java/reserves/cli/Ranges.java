package reserves.cli;

import reserves.input.InputException;

/** Bounds on the options that count something. */
final class Ranges {
    private Ranges() {}

    static void require(String option, int value, int max) {
        if (value < 1 || value > max) {
            throw new InputException(option, value + " is impossible; give a number from 1 to " + max);
        }
    }
}
