package reserves.core.contract;

import java.util.List;
import java.util.Objects;
import reserves.core.mortality.MortalityTable;

/** A contract on its tariff, with its table chosen and both terms settled. */
public final class Cover {
    private final Contract contract;
    private final Tariff tariff;
    private final MortalityTable table;
    private final int term;
    private final int premiumTerm;

    private Cover(Contract contract, Tariff tariff) {
        this.contract = contract;
        this.tariff = tariff;
        this.table = tariff.mortality().table(contract.sex());
        this.term = Objects.requireNonNullElse(contract.term(), table.lastAge() + 1 - contract.entryAge());
        this.premiumTerm = Objects.requireNonNullElse(contract.premiumTerm(), term);
    }

    /** Throws {@link IllegalArgumentException} if there are {@link #faults}. */
    public static Cover of(Contract contract, Tariff tariff) {
        List<Fault> faults = faults(contract, tariff);
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException(
                    faults.get(0).field() + ": " + faults.get(0).reason());
        }
        return new Cover(contract, tariff);
    }

    /** Why the tariff cannot carry the contract; empty if it can. A table is never padded. */
    public static List<Fault> faults(Contract contract, Tariff tariff) {
        List<Fault> faults = contract.faults();
        if (!faults.isEmpty()) {
            return faults;
        }
        if (contract.sex() == null && tariff.mortality().dependsOnSex()) {
            return List.of(new Fault("sex", "is empty, but the tariff's tables differ by sex; write M or F"));
        }
        return new Cover(contract, tariff).faultsAgainstTable();
    }

    private List<Fault> faultsAgainstTable() {
        int entryAge = contract.entryAge();
        if (entryAge < table.firstAge() || entryAge > table.lastAge()) {
            return List.of(new Fault(
                    "entry_age",
                    entryAge + " is outside the tariff's table, which has the ages " + table.firstAge() + " to "
                            + table.lastAge() + "; correct the age or use a longer table"));
        }
        int yearsInTable = table.lastAge() + 1 - entryAge;
        if (product().isForLife() && term != yearsInTable) {
            return List.of(
                    new Fault("term", "is " + term + ", but " + product().code() + " runs for life; leave it empty"));
        }
        if (term > yearsInTable) {
            return List.of(new Fault(
                    "term",
                    term + " years from age " + entryAge + " run past the table's last age, " + table.lastAge()
                            + "; correct the term or use a longer table"));
        }
        return premiumTerm > term ? List.of(Contract.premiumTermAbove(premiumTerm, term)) : List.of();
    }

    public Contract contract() {
        return contract;
    }

    public Product product() {
        return contract.product();
    }

    public Tariff tariff() {
        return tariff;
    }

    /** n. */
    public int term() {
        return term;
    }

    /** m. */
    public int premiumTerm() {
        return premiumTerm;
    }

    /** q in the policy year that starts at the anniversary {@code year}. */
    public double deathProbability(int year) {
        return table.deathProbability(contract.entryAge() + year);
    }

    /** The benefit for a death in that policy year, capitalised at the year's end. */
    public double deathBenefit(int year) {
        return product().onDeath().capitalised(tariff.interest(), term - year - 1);
    }

    /** Whether the last year uses a q = 1 that the table's source does not give. */
    public boolean reliesOnClosingRate() {
        return table.isClosedArtificially() && contract.entryAge() + term > table.lastAge();
    }
}
