package reserves.store;

import org.jspecify.annotations.Nullable;
import reserves.core.contract.Product;
import reserves.core.helpers.FHelpers;
import reserves.core.helpers.PhiZone;

/**
 * What the aggregation needs to know of a policy beside its figures. Many policies have the same.
 *
 * @param closingRate whether the cover relies on a rate that closes its table
 * @param fHelpers null where the F-method does not apply
 * @param zone null where the φ-method does not apply
 */
public record HelperSet(
        String currency,
        String tariff,
        Product product,
        boolean closingRate,
        @Nullable FHelpers fHelpers,
        @Nullable PhiZone zone) {}
