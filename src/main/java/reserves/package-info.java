/** The program's entry point. Only the packages below {@code reserves.core} are meant for other programs. */
@NullMarked
package reserves;

import org.jspecify.annotations.NullMarked;
