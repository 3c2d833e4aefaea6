/** The split of Wenk 1953: a sum that is paid in any case is a savings plan, free of mortality, plus a risk part. */
@NullMarked
package reserves.core.split;

import org.jspecify.annotations.NullMarked;
