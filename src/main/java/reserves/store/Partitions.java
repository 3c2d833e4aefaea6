package reserves.store;

import java.util.List;
import java.util.stream.IntStream;
import reserves.core.valuation.Tally;

/** One run's ranges of lines, and how far each has been valued. */
public final class Partitions {
    /**
     * A range of lines.
     *
     * @param doneLine the last line with a committed outcome
     * @param valued the policies valued so far, with their net reserve
     */
    public record Partition(int firstLine, int lastLine, int doneLine, Tally valued) {}

    private final Sql sql;
    private final int runId;

    Partitions(Sql sql, int runId) {
        this.sql = sql;
        this.runId = runId;
    }

    public List<Partition> all() {
        return sql.list(
                "SELECT first_line, last_line, done_line, valued, net_reserve FROM run_partition WHERE run_id = ? ORDER BY first_line",
                (row, n) -> new Partition(
                        row.getInt(1), row.getInt(2), row.getInt(3), new Tally(row.getLong(4), row.getLong(5))),
                runId);
    }

    /** Cuts the lines 1 to {@code lastLine} into equal ranges. */
    public void create(int lastLine, int count) {
        sql.insert(
                "run_partition",
                "run_id, first_line, last_line, done_line",
                IntStream.range(0, count).boxed().toList(),
                (index, cells) -> {
                    long before = (long) lastLine * index / count;
                    cells.add(runId)
                            .add(before + 1)
                            .add((long) lastLine * (index + 1) / count)
                            .add(before);
                });
    }

    /** Moves a partition on, in the transaction that stores the chunk. Fails if it is not at {@code fromLine}. */
    public void advance(int firstLine, int fromLine, int toLine, Tally valued) {
        sql.updateOne("""
                UPDATE run_partition SET done_line = ?, valued = valued + ?, net_reserve = net_reserve + ?
                WHERE run_id = ? AND first_line = ? AND done_line = ?""", toLine, valued.count(), valued.amount(), runId, firstLine, fromLine);
    }
}
