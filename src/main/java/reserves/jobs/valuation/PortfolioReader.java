package reserves.jobs.valuation;

import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import reserves.core.contract.PortfolioRow;
import reserves.input.job.PortfolioSource;
import reserves.input.portfolio.PortfolioRows;
import reserves.jobs.Progress;
import reserves.jobs.ReadAhead;
import reserves.store.Snapshot;
import reserves.store.Snapshots;

/** Reads the rows that the snapshot still lacks: none if it is complete, whichever run completed it. */
final class PortfolioReader implements ItemStreamReader<PortfolioRow> {
    private final PortfolioSource source;
    private final Snapshots snapshots;
    private final int snapshotId;
    private final Progress progress;
    private @Nullable PortfolioRows file;
    private @Nullable ReadAhead<PortfolioRow> rows;
    private int storedThroughLine;
    private boolean atEnd;

    PortfolioReader(PortfolioSource source, Snapshots snapshots, int snapshotId, Progress progress) {
        this.source = source;
        this.snapshots = snapshots;
        this.snapshotId = snapshotId;
        this.progress = progress;
    }

    @Override
    public void open(ExecutionContext context) {
        Snapshot snapshot = snapshots.get(snapshotId);
        if (!snapshot.complete() && source instanceof PortfolioSource.FromFile input) {
            storedThroughLine = snapshot.lastLine();
            progress.begin("Loading", input.portfolio().source().approximateLines(), storedThroughLine);
            file = input.portfolio().open();
            rows = new ReadAhead<>(file::next);
        }
    }

    @Override
    public @Nullable PortfolioRow read() {
        if (rows == null) {
            return null;
        }
        PortfolioRow row = rows.next();
        while (row != null && row.line() <= storedThroughLine) {
            row = rows.next();
        }
        atEnd = row == null;
        return row;
    }

    /** Called within each chunk's transaction, after its rows are written. */
    @Override
    public void update(ExecutionContext context) {
        if (atEnd && file != null) {
            snapshots.markComplete(snapshotId, String.join("; ", file.reading().facts()));
        }
    }

    @Override
    public void close() {
        if (rows != null) {
            rows.close();
        }
        if (file != null) {
            file.close();
        }
    }
}
