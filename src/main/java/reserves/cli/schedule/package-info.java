/** The scheduler: what is due, whether its files have arrived, and who is told when it goes wrong. */
@NullMarked
package reserves.cli.schedule;

import org.jspecify.annotations.NullMarked;
