package reserves.input;

/** Turns a user's text into a value. */
public interface Parser<T> {
    T parse(String text) throws BadValue;
}
