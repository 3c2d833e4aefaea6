/** Yearly probabilities of death, from a table or a law. */
@NullMarked
package reserves.core.mortality;

import org.jspecify.annotations.NullMarked;
