/** The job that leads from one valuation's net reserve to another's. */
@NullMarked
package reserves.jobs.movement;

import org.jspecify.annotations.NullMarked;
