/** The database: all SQL, and all that is particular to H2 or PostgreSQL. */
@NullMarked
package reserves.store;

import org.jspecify.annotations.NullMarked;
