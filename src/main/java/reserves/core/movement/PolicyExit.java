package reserves.core.movement;

import java.time.LocalDate;

/**
 * The end of a policy, or a death or disablement that it outlasts.
 *
 * @param amountPaid for the whole row, in cents
 */
public record PolicyExit(LocalDate date, Cause cause, long amountPaid) {
    /** A surrender is a lapse. */
    public enum Cause {
        DEATH,
        DISABILITY,
        LAPSE,
        MATURITY,
        OTHER
    }
}
