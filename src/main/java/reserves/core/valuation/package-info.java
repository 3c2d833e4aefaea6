/** From values per unit to money at a balance date: for one policy, and for a group of equal elapsed duration. */
@NullMarked
package reserves.core.valuation;

import org.jspecify.annotations.NullMarked;
