package reserves.core.contract;

import java.util.List;

/** A contract that its tariff cannot carry. */
public final class UnfitContractException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public UnfitContractException(List<Fault> faults) {
        super(faults.get(0).field() + ": " + faults.get(0).reason());
        this.faults = List.copyOf(faults);
    }

    UnfitContractException(String field, String reason) {
        this(List.of(new Fault(field, reason)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
