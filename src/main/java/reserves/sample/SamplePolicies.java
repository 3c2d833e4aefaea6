package reserves.sample;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Random;
import reserves.core.contract.Product;

/** Draws policies as an extract at the end of 2025 would hold them, a few matured or not yet started among them. */
final class SamplePolicies {
    static final LocalDate BALANCE_DATE = LocalDate.of(2025, 12, 31);
    static final String HEADER = "policy_id,tariff,product,sex,entry_age,start_date,term,premium_term,sum_insured";

    private static final int[] USUAL_TERMS = {12, 15, 20, 20, 25, 25, 30, 30, 35};
    private static final int[] USUAL_END_AGES = {60, 63, 65, 65, 67};
    private static final int SHORTEST_TERM = 10;
    private static final int HIGHEST_END_AGE = 80;
    private static final int HIGHEST_AGE_NOW = 92;

    /** {@code Random}'s sequence is fixed by its specification, so a seed gives the same book everywhere. */
    private final Random random;

    SamplePolicies(long seed) {
        this.random = new Random(seed);
    }

    /** One CSV row. */
    String next(int number) {
        Product product = product();
        int entryAge;
        int term;
        LocalDate start;
        do {
            entryAge = 18 + random.nextInt(15) + random.nextInt(random.nextInt(4) == 0 ? 28 : 12);
            term = product.isForLife() ? HIGHEST_AGE_NOW - entryAge : term(product, entryAge);
            start = startDate();
            // An extract still holds the last quarter's maturities, but no older ones.
        } while (start.plusYears(term).isBefore(BALANCE_DATE.minusMonths(3)));
        return String.join(
                ",",
                "P" + String.valueOf(100_000_000L + number).substring(1),
                Generation.of(start.getYear()).name(),
                product.code(),
                random.nextInt(100) < 58 ? "M" : "F",
                String.valueOf(entryAge),
                start.toString(),
                product.isForLife() ? "" : String.valueOf(term),
                premiumTerm(product, entryAge, term),
                String.valueOf(sumInsured(product, start.getYear())));
    }

    private Product product() {
        int draw = random.nextInt(100);
        if (draw < 52) {
            return Product.ENDOWMENT;
        } else if (draw < 72) {
            return Product.TERM;
        } else if (draw < 81) {
            return Product.WHOLE_LIFE;
        } else if (draw < 88) {
            return Product.PURE_ENDOWMENT;
        }
        return draw < 95 ? Product.FIXED_TERM : Product.FAMILY_INCOME;
    }

    private int term(Product product, int entryAge) {
        boolean savesForOldAge = product == Product.ENDOWMENT || product == Product.PURE_ENDOWMENT;
        int term = savesForOldAge && random.nextBoolean() ? oneOf(USUAL_END_AGES) - entryAge : oneOf(USUAL_TERMS);
        return Math.max(SHORTEST_TERM, Math.min(term, HIGHEST_END_AGE - entryAge));
    }

    private LocalDate startDate() {
        LocalDate first = LocalDate.of(Generation.ALL.get(0).firstYear(), 1, 1);
        int months = (int) ChronoUnit.MONTHS.between(first, BALANCE_DATE.plusDays(1));
        // Two months of new business are signed but not started.
        return first.plusMonths(random.nextInt(months + 2));
    }

    private String premiumTerm(Product product, int entryAge, int term) {
        int draw = random.nextInt(100);
        if (draw < 7) {
            return "0";
        }
        if (product.isForLife()) {
            return draw < 80 ? String.valueOf(Math.max(SHORTEST_TERM, 65 - entryAge)) : "";
        }
        // A falling benefit is usually paid for over two thirds of its term, to keep the reserve from going negative.
        return draw < (product == Product.FAMILY_INCOME ? 70 : 20) ? String.valueOf(2 * term / 3) : "";
    }

    /** Log-normal, growing by 2% for each later year of issue, in round amounts. */
    private long sumInsured(Product product, int startYear) {
        double median = switch (product) {
            case TERM -> 150_000;
            case FAMILY_INCOME -> 15_000;
            case WHOLE_LIFE -> 25_000;
            default -> 55_000;
        };
        double sum =
                median * StrictMath.exp(0.02 * (startYear - BALANCE_DATE.getYear()) + 0.65 * random.nextGaussian());
        long step = sum < 20_000 ? 500 : 1_000;
        return Math.max(2, Math.round(sum / (double) step)) * step;
    }

    private int oneOf(int[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
