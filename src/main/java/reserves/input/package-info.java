/** Reads what users write: job files, portfolios and tables. Every complaint names the place and the mend. */
@NullMarked
package reserves.input;

import org.jspecify.annotations.NullMarked;
