/** The job that values the surplus of a grid of new endowments, or of a stored book's. */
@NullMarked
package reserves.jobs.surplus;

import org.jspecify.annotations.NullMarked;
