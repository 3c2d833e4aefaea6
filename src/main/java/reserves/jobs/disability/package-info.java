/** The job that studies a disability annuity's premium and its dependence on the incidence. */
@NullMarked
package reserves.jobs.disability;

import org.jspecify.annotations.NullMarked;
