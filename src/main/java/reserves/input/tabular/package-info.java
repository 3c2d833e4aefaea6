/** Rows and columns as people save them: CSV in its dialects, gzip, and xlsx. Every such file is read here. */
@NullMarked
package reserves.input.tabular;

import org.jspecify.annotations.NullMarked;
