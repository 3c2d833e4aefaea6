/** What is insured and on which basis: products, contracts, policies and tariffs, as immutable data. */
@NullMarked
package reserves.core.contract;

import org.jspecify.annotations.NullMarked;
