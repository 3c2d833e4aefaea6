package reserves.jobs.valuation;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import reserves.core.contract.PortfolioRow;
import reserves.input.Reading;
import reserves.input.job.PortfolioSource;
import reserves.input.portfolio.PortfolioRows;
import reserves.jobs.ReadAhead;
import reserves.store.Snapshot;

/** Reads the rows that the snapshot still lacks: none if it is complete, whichever run completed it. */
final class PortfolioReader implements ItemStreamReader<PortfolioRow> {
    interface Beginning {
        void at(long lines, long done);
    }

    private final PortfolioSource source;
    private final Supplier<Snapshot> stored;
    private final Beginning beginning;
    private final Consumer<Reading> completion;
    private @Nullable PortfolioRows file;
    private @Nullable ReadAhead<PortfolioRow> rows;
    private int storedThroughLine;
    private boolean atEnd;

    PortfolioReader(
            PortfolioSource source, Supplier<Snapshot> stored, Beginning beginning, Consumer<Reading> completion) {
        this.source = source;
        this.stored = stored;
        this.beginning = beginning;
        this.completion = completion;
    }

    @Override
    public void open(ExecutionContext context) {
        Snapshot snapshot = stored.get();
        if (!snapshot.complete() && source instanceof PortfolioSource.FromFile input) {
            storedThroughLine = snapshot.lastLine();
            beginning.at(input.portfolio().source().approximateLines(), storedThroughLine);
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
            atEnd = false;
            completion.accept(file.reading());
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
