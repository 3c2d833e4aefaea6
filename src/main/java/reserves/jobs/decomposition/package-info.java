/** The job that divides a contract's reserve among its events. */
@NullMarked
package reserves.jobs.decomposition;

import org.jspecify.annotations.NullMarked;
