package reserves.web;

import org.springframework.http.HttpStatus;

/** A request that has no answer. The message is for the user. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HttpStatus status;

    Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal notFound(String message) {
        return new Refusal(HttpStatus.NOT_FOUND, message);
    }

    HttpStatus status() {
        return status;
    }
}
