/** The job that recomputes a stored valuation in several scenarios. */
@NullMarked
package reserves.jobs.revaluation;

import org.jspecify.annotations.NullMarked;
