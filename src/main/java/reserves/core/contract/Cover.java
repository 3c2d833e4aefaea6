package reserves.core.contract;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A contract on its tariff, reduced to cash flows and probabilities for each policy year, counted from 0. A contract in
 * claim has only what is still owed.
 */
public final class Cover {
    private final Contract contract;
    private final Tariff tariff;
    private final int term;
    private final int premiumTerm;
    /** The term where nothing is paid out while the policy runs. */
    private final int firstPaymentYear;

    private final double[] deathProbabilities;
    private final double[] premiumStopProbabilities;
    /** Null unless the insured is active under disability cover. */
    private final @Nullable Disablement disablement;

    private final boolean reliesOnClosingRate;

    private Cover(Contract contract, Tariff tariff) {
        this.contract = contract;
        this.tariff = tariff;
        Terms terms = contract.terms();
        Product product = terms.product();
        refuse(terms.faults(contract.secondLife() != null));
        TabledLife first = new TabledLife(contract.life(), "", contract, tariff.mortality(), "table");
        term = Objects.requireNonNullElse(terms.term(), first.yearsInTable());
        if (product.span() == Product.Span.LIFE && term != first.yearsInTable()) {
            throw new UnfitContractException(
                    "term", "is " + term + ", but " + product.code() + " runs for life; leave it empty");
        }
        refuse(TermsCheck.against(terms, term));
        int usualPremiumTerm = product.whileAlive() == Product.LifeBenefit.INCOME ? terms.deferral() : term;
        premiumTerm = terms.inClaim() ? 0 : Objects.requireNonNullElse(terms.premiumTerm(), usualPremiumTerm);

        double[] own = first.deathProbabilities(term, terms.extraMortality());
        Disablement risk = product.coversDisability() ? new Disablement(contract, tariff, own) : null;
        disablement = terms.inClaim() ? null : risk;
        boolean closing = first.reliesOnClosingRate(term);
        Life secondLife = contract.secondLife();
        if (secondLife == null) {
            premiumStopProbabilities = disablement == null ? own : disablement.leavingProbabilities(own);
        } else {
            premiumStopProbabilities = own.clone();
            TabledLife second = new TabledLife(secondLife, "_2", contract, tariff.mortality(), "table");
            int years = product.lives() == Product.Lives.JOINT ? term : premiumTerm;
            double[] other = second.deathProbabilities(years, 0);
            for (int year = 0; year < years; year++) {
                premiumStopProbabilities[year] = 1 - (1 - own[year]) * (1 - other[year]);
            }
            closing |= second.reliesOnClosingRate(years);
        }
        deathProbabilities = terms.inClaim()
                ? inClaim(own, risk)
                : product.lives() == Product.Lives.JOINT ? premiumStopProbabilities : own;
        reliesOnClosingRate = closing;
        firstPaymentYear = paysIncome() ? terms.deferral() : term;
    }

    private double[] inClaim(double[] own, @Nullable Disablement risk) {
        if (risk != null) {
            return risk.deathProbabilities;
        }
        return isInsuredDead() ? new double[own.length] : own;
    }

    private boolean paysIncome() {
        Product product = product();
        return product.whileAlive() == Product.LifeBenefit.INCOME
                || (contract.terms().inClaim()
                        && (product.coversDisability() || product.onDeath() == DeathBenefit.INCOME_TO_TERM));
    }

    private Cover(Cover other, Interest interest) {
        contract = other.contract;
        tariff = other.tariff.withInterest(interest);
        term = other.term;
        premiumTerm = other.premiumTerm;
        firstPaymentYear = other.firstPaymentYear;
        deathProbabilities = other.deathProbabilities;
        premiumStopProbabilities = other.premiumStopProbabilities;
        disablement = other.disablement;
        reliesOnClosingRate = other.reliesOnClosingRate;
    }

    /** Throws {@link UnfitContractException} with the reasons if the tariff cannot carry the contract. */
    public static Cover of(Contract contract, Tariff tariff) {
        return new Cover(contract, tariff);
    }

    private static void refuse(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new UnfitContractException(faults);
        }
    }

    /** The cover as it was priced: this one, unless it is in claim. */
    public Cover atIssue() {
        return withClaim(false);
    }

    /** The cover of the same contract, in claim or not. */
    public Cover withClaim(boolean claimed) {
        return contract.terms().inClaim() == claimed
                ? this
                : of(
                        new Contract(
                                contract.terms().withClaim(claimed),
                                contract.life(),
                                contract.secondLife(),
                                contract.startYear()),
                        tariff);
    }

    /** The same cash flows and probabilities, priced at another rate. */
    public Cover atInterest(Interest interest) {
        return new Cover(this, interest);
    }

    public Contract contract() {
        return contract;
    }

    public Product product() {
        return contract.terms().product();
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

    /** (f−1)/(2f): how far into the year its premiums are paid on average. Instalments of a yearly premium count as 0. */
    public double premiumDelay() {
        return tariff.premiumBasis() == Tariff.PremiumBasis.FRACTIONAL
                ? delay(contract.terms().premiumFrequency())
                : 0;
    }

    /** The same for an annuity's payments. */
    public double paymentDelay() {
        return delay(contract.terms().paymentFrequency());
    }

    private static double delay(int perYear) {
        return (perYear - 1) / (2.0 * perYear);
    }

    /** The probability of the death that ends the contract. */
    public double deathProbability(int year) {
        return deathProbabilities[year];
    }

    /** Whether the insured is active, and would be paid if disabled. */
    public boolean mayBecomeDisabled() {
        return disablement != null;
    }

    /** j: the probability that an insured who survives the year is disabled at its end; 0 where that pays nothing. */
    public double incidence(int year) {
        return disablement == null ? 0 : disablement.incidence[year];
    }

    /** The probability of death once the insured is disabled. */
    public double disabledDeathProbability(int year) {
        return (disablement == null ? deathProbabilities : disablement.deathProbabilities)[year];
    }

    /** The probability of a death or a disablement that ends the premiums. */
    public double premiumStopProbability(int year) {
        return premiumStopProbabilities[year];
    }

    /** The benefit for a death in that policy year, capitalised at the year's end. */
    public double deathBenefit(int year) {
        return isInsuredDead() ? 0 : product().onDeath().capitalised(tariff.interest(), term - year - 1);
    }

    /** Whether 1 a year is being paid out in that policy year. */
    public boolean isInPayment(int year) {
        return year >= firstPaymentYear && year < term;
    }

    public boolean isInsuredDead() {
        return contract.terms().inClaim()
                && contract.terms().product().onDeath().outlastsTheInsured();
    }

    /** Whether a last year uses a q = 1 that the table's source does not give. */
    public boolean reliesOnClosingRate() {
        return reliesOnClosingRate;
    }
}
