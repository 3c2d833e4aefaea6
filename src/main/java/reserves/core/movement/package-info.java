/** How a policy's net reserve gets from one balance date to the next, and Wenk's mortality analysis with it. */
@NullMarked
package reserves.core.movement;

import org.jspecify.annotations.NullMarked;
