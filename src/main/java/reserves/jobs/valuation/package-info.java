/** The valuation job. {@link reserves.jobs.valuation.ValuationJob} shows its steps. */
@NullMarked
package reserves.jobs.valuation;

import org.jspecify.annotations.NullMarked;
