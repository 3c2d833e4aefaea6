/** A policy's reserves after a change of interest or mortality, and Wenk's shortcut beside them. */
@NullMarked
package reserves.core.revaluation;

import org.jspecify.annotations.NullMarked;
