/** A synthetic book of policies with its tariffs, for trying the program and for benchmarks. */
@NullMarked
package reserves.sample;

import org.jspecify.annotations.NullMarked;
