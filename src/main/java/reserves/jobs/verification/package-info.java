/** Proves that a stored run is unaltered, and that its inputs still give its results. */
@NullMarked
package reserves.jobs.verification;

import org.jspecify.annotations.NullMarked;
