/** A portfolio's rows as policies. A bad row becomes a value with its reasons, and the rest go on. */
@NullMarked
package reserves.input.portfolio;

import org.jspecify.annotations.NullMarked;
