/** Runs as HTML with charts: the filed report, and the parts that the browser's pages share with it. */
@NullMarked
package reserves.report.html;

import org.jspecify.annotations.NullMarked;
