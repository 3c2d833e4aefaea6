/** A group's helper sums for its later years, which give its reserve then without a look at any policy. */
@NullMarked
package reserves.core.runoff;

import org.jspecify.annotations.NullMarked;
