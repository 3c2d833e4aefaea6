/** The approximations of Wenk 1953, sections II and III, each to be shown beside the exact values. */
@NullMarked
package reserves.core.approximation;

import org.jspecify.annotations.NullMarked;
