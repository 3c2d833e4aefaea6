package reserves.report.explain;

import java.util.List;
import java.util.stream.IntStream;
import reserves.core.contract.Cover;
import reserves.core.contract.DeathBenefit;
import reserves.input.Wording;

/** The backward recursion of a cover: its benefits B, premiums a, administration C and net reserve V by anniversary. */
final class PresentValues {
    private final Sheet sheet;
    private final Cover cover;
    private final YearTable table;
    private final int last;
    private final boolean inClaim;

    /** The symbol of the probability that ends the contract. */
    private final String death;

    PresentValues(Sheet sheet, Cover cover, YearTable table) {
        this.sheet = sheet;
        this.cover = cover;
        this.table = table;
        this.last = cover.term() - 1;
        this.inClaim = cover.contract().terms().inClaim();
        this.death = inClaim && cover.product().coversDisability() ? "qd" : "q";
    }

    void work(String title) {
        sheet.begin(title);
        sheet.say(
                inClaim
                        ? "The policy is in claim. No premium is due, and what is still owed replaces the values above."
                        : "Each value is for a sum insured of 1, at anniversary k, before the payments then due. Work from the last year back.");
        if (cover.paymentDelay() > 0) {
            delay("payments", "lag_b", cover.contract().terms().paymentFrequency());
        }
        if (cover.mayBecomeDisabled()) {
            whileActive();
        } else {
            benefits();
            table.rule("Nothing is left at the end of the term", "C", "0", last + 1, last + 1);
            table.rule("1 a year while the contract lasts", "C", "1 + " + survived(death) + " * C(k+1)", 0, last);
        }
        if (cover.premiumTerm() == 0) {
            table.rule("Net reserve, with no premium to come", "V", "B(k)", 0, last + 1);
        } else {
            premiums();
            sheet.step("Net premium", "P", "B(0) / a(0)");
            table.rule("Net reserve", "V", "B(k) - P * a(k)", 0, last + 1);
        }
        table.show(inClaim ? "years_in_claim" : "years", last + 1);
    }

    private void benefits() {
        DeathBenefit onDeath =
                cover.isInsuredDead() ? DeathBenefit.NOTHING : cover.product().onDeath();
        if (onDeath.outlastsTheInsured()) {
            table.rule(
                    "What a death in year k is owed, at that year's end",
                    "D",
                    onDeath == DeathBenefit.SUM_AT_TERM ? "v^(n - k - 1)" : sheet.annuityCertain("n - k - 1"),
                    0,
                    last);
        }
        String later = onDeath == DeathBenefit.NOTHING
                ? survived(death) + " * B(k+1)"
                : "v * (q(k)" + (onDeath == DeathBenefit.SUM ? "" : " * D(k)") + " + (1 - q(k)) * B(k+1))";
        int firstPaid = IntStream.rangeClosed(0, last)
                .filter(cover::isInPayment)
                .findFirst()
                .orElse(last + 1);
        table.rule(
                "Paid at the end of the term",
                "B",
                Wording.plain(cover.product().atMaturity()),
                last + 1,
                last + 1);
        table.rule("Benefits in payment", "B", payments(death) + " + " + later, firstPaid, last);
        table.rule("Benefits", "B", later, 0, firstPaid - 1);
    }

    /** The year's survivors are in either state at its end. */
    private void whileActive() {
        for (String symbol : List.of("Bd", "B", "Cd", "C")) {
            table.rule("Nothing is left at the end of the term", symbol, "0", last + 1, last + 1);
        }
        table.rule("Benefits once disabled", "Bd", payments("qd") + " + " + survived("qd") + " * Bd(k+1)", 0, last);
        table.rule("Benefits while active", "B", survived("q") + " * ((1 - j(k)) * B(k+1) + j(k) * Bd(k+1))", 0, last);
        table.rule("1 a year once disabled", "Cd", "1 + " + survived("qd") + " * Cd(k+1)", 0, last);
        table.rule(
                "1 a year while the contract lasts",
                "C",
                "1 + " + survived("q") + " * ((1 - j(k)) * C(k+1) + j(k) * Cd(k+1))",
                0,
                last);
    }

    private void premiums() {
        int premiumTerm = cover.premiumTerm();
        String stays = survived(Probabilities.premiumStop(cover));
        String year = "1";
        if (cover.premiumDelay() > 0) {
            delay("premiums", "lag_p", cover.contract().terms().premiumFrequency());
            table.rule("No premium is left", "ay", "0", premiumTerm, last + 1);
            table.rule("Premiums of 1, were they yearly", "ay", "1 + " + stays + " * ay(k+1)", 0, premiumTerm - 1);
            year = "1 - lag_p * (1 - " + stays + ")";
        }
        table.rule("No premium is left", "a", "0", premiumTerm, last + 1);
        table.rule("Premiums of 1 a year", "a", year + " + " + stays + " * a(k+1)", 0, premiumTerm - 1);
    }

    private void delay(String what, String symbol, int perYear) {
        sheet.step(
                "Mean delay of " + perYear + " " + what + " a year",
                symbol,
                "(" + perYear + " - 1) / (2 * " + perYear + ")");
    }

    /** A year's payments, at its start. */
    private String payments(String probability) {
        return cover.paymentDelay() > 0 ? "1 - lag_b * (1 - " + survived(probability) + ")" : "1";
    }

    private String survived(String probability) {
        return cover.isInsuredDead() ? "v" : "v * (1 - " + probability + "(k))";
    }
}
