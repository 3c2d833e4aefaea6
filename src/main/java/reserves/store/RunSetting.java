package reserves.store;

/**
 * A key of a run's job file.
 *
 * @param shown its value for a person
 * @param exact its value as far as the figures depend on it: every bit of a number, the contents of a file
 */
public record RunSetting(String name, String shown, String exact) {}
