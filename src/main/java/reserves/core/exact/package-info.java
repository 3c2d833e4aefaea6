/** The exact net premium and reserve. One backward recursion serves every product. */
@NullMarked
package reserves.core.exact;

import org.jspecify.annotations.NullMarked;
