/** Mortality tables and improvement scales from files: XTbML, the SOA's CSV export, and plain CSV. */
@NullMarked
package reserves.input.table;

import org.jspecify.annotations.NullMarked;
