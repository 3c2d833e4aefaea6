/** A portfolio taken from a policy administration's database. */
@NullMarked
package reserves.input.database;

import org.jspecify.annotations.NullMarked;
