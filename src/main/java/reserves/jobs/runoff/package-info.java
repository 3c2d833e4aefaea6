/** The job that gives a stored book's reserve at later balance dates, from its helper sums alone. */
@NullMarked
package reserves.jobs.runoff;

import org.jspecify.annotations.NullMarked;
