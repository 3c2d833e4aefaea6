/** Mortality tables from files: XTbML, and CSV with the columns age and qx. */
@NullMarked
package reserves.input.table;

import org.jspecify.annotations.NullMarked;
