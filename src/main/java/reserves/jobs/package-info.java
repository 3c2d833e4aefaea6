/** What every Spring Batch job here needs: its repository, starting and resuming, progress and interruption. */
@NullMarked
package reserves.jobs;

import org.jspecify.annotations.NullMarked;
