package reserves.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import reserves.core.contract.Product;

/**
 * A drawn row, with the figures that decide what may happen to it.
 *
 * @param term 0 for life
 * @param cells in the order of {@link #HEADER}
 */
record SamplePolicy(Product product, int entryAge, LocalDate start, int term, List<String> cells) {
    static final String HEADER = "policy_id,tariff,product,sex,entry_age,birth_date,start_date,term,premium_term,"
            + "sum_insured,premium_frequency,deferral,payment_frequency,extra_mortality,sex_2,entry_age_2,status";

    private static final List<String> COLUMNS = List.of(HEADER.split(",", -1));

    String id() {
        return cell("policy_id");
    }

    long sumInsured() {
        return Long.parseLong(cell("sum_insured"));
    }

    boolean inClaim() {
        return !cell("status").isEmpty();
    }

    boolean paysThroughout() {
        return term > 0 && cell("premium_term").isEmpty();
    }

    LocalDate end() {
        return term == 0 ? LocalDate.MAX : start.plusYears(term);
    }

    SamplePolicy claimed() {
        return with("status", "claim");
    }

    SamplePolicy withSumInsured(long amount) {
        return with("sum_insured", String.valueOf(amount));
    }

    String csv() {
        return String.join(",", cells);
    }

    private String cell(String column) {
        return cells.get(COLUMNS.indexOf(column));
    }

    private SamplePolicy with(String column, String text) {
        List<String> changed = new ArrayList<>(cells);
        changed.set(COLUMNS.indexOf(column), text);
        return new SamplePolicy(product, entryAge, start, term, changed);
    }
}
