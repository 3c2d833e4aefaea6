/** The premium of a disability annuity (Zwinggi 1951), and disability as an event of the second kind (Nolfi 1948). */
@NullMarked
package reserves.core.disability;

import org.jspecify.annotations.NullMarked;
