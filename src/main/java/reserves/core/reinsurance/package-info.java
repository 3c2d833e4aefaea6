/** Surplus reinsurance on a risk basis, by ceding a shorter family income (Wenk 1953, section IV). */
@NullMarked
package reserves.core.reinsurance;

import org.jspecify.annotations.NullMarked;
