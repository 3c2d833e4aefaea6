package reserves.core.contract;

/** Why a policy cannot be valued: the portfolio column at fault, and what is wrong with it and how to mend it. */
public record Fault(String field, String reason) {}
