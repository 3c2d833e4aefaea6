package reserves.input;

/** A text that is not the number or date wanted. The caller knows the place, and adds it. */
public final class BadValue extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    public BadValue(String text, String problem) {
        // No stack trace: a portfolio can hold a million of these.
        super(null, null, false, false);
        this.reason = (text.isEmpty() ? "is empty; " : Wording.quote(text) + " ") + problem;
    }

    public String reason() {
        return reason;
    }
}
