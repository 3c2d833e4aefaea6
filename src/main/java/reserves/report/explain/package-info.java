/** One policy's figures, worked out step by step and set against the stored ones. */
@NullMarked
package reserves.report.explain;

import org.jspecify.annotations.NullMarked;
