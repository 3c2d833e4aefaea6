package reserves.store;

import org.jspecify.annotations.Nullable;

/** The store cannot do what was asked. The message is for the user. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean passing;

    private StoreException(String message, boolean passing, @Nullable Throwable cause) {
        super(message, cause);
        this.passing = passing;
    }

    /** The request is wrong, and repeating it will not help. */
    static StoreException wrongRequest(String message) {
        return new StoreException(message, false, null);
    }

    /** The request is sound, and may work later. */
    static StoreException unavailable(String message, @Nullable Throwable cause) {
        return new StoreException(message, true, cause);
    }

    public boolean isWrongRequest() {
        return !passing;
    }
}
