package reserves.jobs.valuation;

import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;
import reserves.core.contract.PortfolioRow;
import reserves.store.Lines;
import reserves.store.SnapshotRows;

/** Reads the policies of a partition that have no committed outcome, from the store. */
final class PolicyReader implements ItemReader<PortfolioRow.Sound> {
    private static final int LINES_PER_PAGE = 2_000;

    private final SnapshotRows rows;
    private final int lastLine;
    private int fetchedThroughLine;
    private Iterator<PortfolioRow.Sound> page = Collections.emptyIterator();

    PolicyReader(SnapshotRows rows, int doneLine, int lastLine) {
        this.rows = rows;
        this.lastLine = lastLine;
        this.fetchedThroughLine = doneLine;
    }

    @Override
    public PortfolioRow.@Nullable Sound read() {
        while (!page.hasNext() && fetchedThroughLine < lastLine) {
            int firstLine = fetchedThroughLine + 1;
            fetchedThroughLine += Math.min(LINES_PER_PAGE, lastLine - fetchedThroughLine);
            page = rows.policies(Lines.between(firstLine, fetchedThroughLine)).iterator();
        }
        return page.hasNext() ? page.next() : null;
    }
}
