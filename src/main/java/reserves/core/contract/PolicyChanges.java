package reserves.core.contract;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what differs between two rows of the same policy. */
public final class PolicyChanges {
    private record Field(String column, Function<Policy, @Nullable Object> value) {}

    private static final List<Field> FIELDS = List.of(
            new Field("tariff", Policy::tariff),
            new Field("product", policy -> policy.terms().product()),
            new Field("sex", policy -> policy.insured().sex()),
            new Field("entry_age", policy -> policy.insured().entryAge()),
            new Field("birth_date", policy -> policy.insured().birthDate()),
            new Field("start_date", Policy::start),
            new Field("term", policy -> policy.terms().term()),
            new Field("premium_term", policy -> policy.terms().premiumTerm()),
            new Field("sum_insured", Policy::sumInsured),
            new Field("premium_frequency", policy -> policy.terms().premiumFrequency()),
            new Field("payment_frequency", policy -> policy.terms().paymentFrequency()),
            new Field("deferral", policy -> policy.terms().deferral()),
            new Field("extra_mortality", policy -> policy.terms().extraMortality()),
            new Field("second_life", Policy::secondInsured),
            new Field("status", policy -> policy.terms().inClaim()),
            new Field("count", Policy::count),
            new Field("currency", Policy::currency),
            new Field("contract_premium", Policy::contractPremium));

    private PolicyChanges() {}

    /** The portfolio columns that differ. Both rows must be given at the same balance date. */
    public static List<String> between(Policy one, Policy other) {
        return one.equals(other)
                ? List.of()
                : FIELDS.stream()
                        .filter(field -> !Objects.equals(
                                field.value().apply(one), field.value().apply(other)))
                        .map(Field::column)
                        .toList();
    }
}
