/** What people and scripts read: tables, CSV and JSON, the same in every locale. */
@NullMarked
package reserves.report;

import org.jspecify.annotations.NullMarked;
