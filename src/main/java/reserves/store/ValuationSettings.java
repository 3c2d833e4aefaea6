package reserves.store;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a valuation needs beside its tariffs. */
public record ValuationSettings(
        int snapshotId,
        LocalDate date,
        int maxRejected,
        @Nullable Double tolerance) {}
