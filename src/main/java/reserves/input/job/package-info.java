/** Job files: YAML with overrides from the command line, checked key by key. */
@NullMarked
package reserves.input.job;

import org.jspecify.annotations.NullMarked;
