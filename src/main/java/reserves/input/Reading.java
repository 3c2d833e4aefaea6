package reserves.input;

import java.util.List;

/** How a file was read, for a person to confirm. */
public record Reading(String file, List<String> facts) {
    public Reading {
        facts = List.copyOf(facts);
    }
}
