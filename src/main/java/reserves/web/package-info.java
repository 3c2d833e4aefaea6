/** The read-only run browser: its server, its routes and its pages. */
@NullMarked
package reserves.web;

import org.jspecify.annotations.NullMarked;
