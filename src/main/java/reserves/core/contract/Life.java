package reserves.core.contract;

import org.jspecify.annotations.Nullable;
import reserves.core.mortality.Sex;

/** An insured life with its technical entry age. The sex is needed only where the tariff's tables differ by it. */
public record Life(@Nullable Sex sex, int entryAge) {}
