/** An endowment's surplus under lapses, and the bonus or dividend that it can finance (Stauber 1972). */
@NullMarked
package reserves.core.surplus;

import org.jspecify.annotations.NullMarked;
