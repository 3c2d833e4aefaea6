/** A contract as a list of events in continuous time, and each event's share of its reserve (Nolfi 1948). */
@NullMarked
package reserves.core.decomposition;

import org.jspecify.annotations.NullMarked;
