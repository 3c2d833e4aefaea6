/** A run as an Excel workbook. */
@NullMarked
package reserves.report.workbook;

import org.jspecify.annotations.NullMarked;
