package reserves.input.tabular;

import org.jspecify.annotations.Nullable;

/** One pass over a file's rows below its headings. */
interface Rows extends AutoCloseable {
    /** The next row that is not blank, or null at the end. */
    @Nullable
    Row next();

    @Override
    void close();
}
