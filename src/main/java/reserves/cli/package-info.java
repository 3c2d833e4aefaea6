/** The commands. Standard output holds the result alone; progress, complaints and logs go to standard error. */
@NullMarked
package reserves.cli;

import org.jspecify.annotations.NullMarked;
