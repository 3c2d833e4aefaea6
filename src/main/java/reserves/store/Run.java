package reserves.store;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A stored run.
 *
 * @param forced whether {@code --again} started it
 * @param failure why it did not complete, if known
 * @param reconciliation null until the last step has counted the rows
 */
public record Run(
        int id,
        String name,
        String job,
        RunStatus status,
        boolean forced,
        OffsetDateTime startedAt,
        @Nullable String failure,
        ValuationSettings settings,
        @Nullable Reconciliation reconciliation) {}
