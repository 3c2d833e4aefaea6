package reserves.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.BadSqlGrammarException;

/** Compares the store with its seals. It trusts nothing that it reads, and goes by what each seal says it covers. */
public final class SealCheck {
    private static final Pattern NAMES = Pattern.compile("\\w+(, \\w+)*");
    private static final int CELLS_SHOWN = 5;

    private final AtomicLong rowsRead = new AtomicLong();
    private final Sql sql;
    private final Seals seals;
    private final Differences differences;

    SealCheck(Sql sql, Differences differences) {
        this.sql = sql;
        this.seals = new Seals(sql);
        this.differences = differences;
    }

    /** Checks every link, and that the sealed runs are the stored ones. Returns each run's latest link. */
    public Map<Integer, Seals.Link> chain() {
        Map<Integer, Seals.Link> latest = new TreeMap<>();
        String previous = Seals.BEFORE_THE_FIRST;
        int number = 0;
        // The runs first: one that completes in between then has its link.
        List<Integer> finished =
                sql.list("SELECT run_id FROM run WHERE status IN ('COMPLETED', 'PRUNED')", (row, n) -> row.getInt(1));
        for (Seals.Link link : seals.chain()) {
            if (link.number() != ++number || !link.previous().equals(previous)) {
                inChain(
                        null,
                        "seal_link",
                        "link " + link.number()
                                + " does not follow the one before it; a link was removed, added or changed");
            }
            if (!link.expectedSeal().equals(link.seal())) {
                inChain(link.runId(), "seal_link", "link " + link.number() + " was changed");
            }
            number = link.number();
            previous = link.seal();
            latest.put(link.runId(), link);
        }
        finished.stream()
                .filter(runId -> !latest.containsKey(runId))
                .forEach(runId -> inChain(runId, "run", "has no seal; the run was added, or its link removed"));
        for (Seals.Link link : latest.values()) {
            List<Seals.Part> parts = seals.partsOf(link);
            if (!Seals.contentsOf(parts).equals(link.contents())) {
                inChain(link.runId(), "seal_part", "the list of what link " + link.number() + " seals was changed");
            }
            parts.stream()
                    .filter(part -> part.table().equals("run"))
                    .forEach(part ->
                            check(Differences.Check.CHAIN, link.runId(), part).forEach(Runnable::run));
        }
        return latest;
    }

    private void inChain(@Nullable Integer runId, String table, String problem) {
        differences.add(new Differences.Difference(Differences.Check.CHAIN, runId, table, null, problem));
    }

    /** The checks of all that a link seals beyond {@link #chain}, for any threads. */
    public List<Runnable> rows(Seals.Link link) {
        return seals.partsOf(link).stream()
                .filter(part -> !part.table().equals("run"))
                .flatMap(part -> check(Differences.Check.SEAL, link.runId(), part).stream())
                .toList();
    }

    /** By those checks so far. */
    public long rowsRead() {
        return rowsRead.get();
    }

    private List<Runnable> check(Differences.Check check, int runId, Seals.Part part) {
        PartCheck own = new PartCheck(check, runId, part);
        List<SealBlock> blocks = SealBlock.within(sql, part.table(), part.first(), part.last());
        if (!SealBlock.digestOf(blocks).equals(part.digest())
                || !Stream.concat(
                                Stream.of(part.table(), part.keyColumn()),
                                blocks.stream().map(SealBlock::columns))
                        .allMatch(NAMES.asMatchPredicate())) {
            own.report(null, "the digests of its rows were changed, so its rows cannot be trusted");
            return List.of();
        }
        List<Runnable> checks = new ArrayList<>();
        long from = part.first();
        // Each block answers for the keys before it too, and the last for those after it.
        for (int index = 0; index < Math.max(1, blocks.size()); index++) {
            SealBlock block = blocks.isEmpty() ? null : blocks.get(index);
            long first = from;
            long last = block == null || index == blocks.size() - 1 ? part.last() : block.lastKey();
            checks.add(() -> own.compare(block, first, last));
            from = last + 1;
        }
        return checks;
    }

    private final class PartCheck {
        private final Differences.Check check;
        private final int runId;
        private final Seals.Part part;

        PartCheck(Differences.Check check, int runId, Seals.Part part) {
            this.check = check;
            this.runId = runId;
            this.part = part;
        }

        void compare(@Nullable SealBlock sealed, long first, long last) {
            Batch rows;
            try {
                rows = sql.read(
                        part.table(),
                        "SELECT " + (sealed == null ? part.keyColumn() : sealed.columns()) + " FROM " + part.table()
                                + " WHERE " + part.keyColumn() + " BETWEEN ? AND ?",
                        first,
                        last);
            } catch (BadSqlGrammarException e) {
                report(null, "the table or one of its columns was deleted");
                return;
            }
            SealBlock found = rows.rows().isEmpty() ? null : SealBlock.of(rows);
            byte[] marks = sealed == null
                    ? new byte[0]
                    : sql.first(
                                    "SELECT marks FROM seal_block WHERE table_name = ? AND first_key = ?",
                                    (row, n) -> row.getBytes(1),
                                    part.table(),
                                    sealed.firstKey())
                            .orElseThrow();
            boolean same = found == null
                    ? sealed == null
                    : sealed != null && found.digest().equals(sealed.digest());
            if (!same
                    && !locate(
                            rows,
                            found == null ? List.of() : SealBlock.marksIn(found.marks()),
                            SealBlock.marksIn(marks))) {
                report(null, "a row with a key from " + first + " to " + last + " was changed");
            } else if (same && found != null && !Arrays.equals(marks, found.marks())) {
                report(null, "the checksums of its rows were changed, though not the rows");
            }
            if (check == Differences.Check.SEAL) {
                rowsRead.addAndGet(rows.rows().size());
            }
        }

        /** Names the rows by their marks, and returns whether those show any. */
        private boolean locate(Batch rows, List<Long> found, List<Long> sealed) {
            Set<Long> known = new HashSet<>(sealed);
            Set<Long> present = new HashSet<>(found);
            List<Integer> missingLines = new ArrayList<>(sealed.stream()
                    .filter(mark -> !present.contains(mark))
                    .map(Keys::owner)
                    .toList());
            boolean any = !missingLines.isEmpty();
            for (int index = 0; index < found.size(); index++) {
                if (!known.contains(found.get(index))) {
                    Integer line = Keys.owner(found.get(index));
                    report(line, describe(rows, index) + (missingLines.remove(line) ? " was changed" : " was added"));
                    any = true;
                }
            }
            missingLines.forEach(line -> report(
                    line,
                    (SealedTable.holdsLine(part.keyColumn())
                                    ? "the row"
                                    : "a row with " + part.keyColumn() + " " + line)
                            + " was deleted"));
            return any;
        }

        private String describe(Batch rows, int index) {
            return SealedTable.holdsLine(part.keyColumn())
                    ? "the row"
                    : "the row with "
                            + IntStream.range(
                                            0,
                                            Math.min(CELLS_SHOWN, rows.columns().size()))
                                    .filter(column ->
                                            !rows.columns().get(column).equals("fingerprint"))
                                    .mapToObj(column -> rows.columns().get(column) + " "
                                            + rows.rows().get(index)[column])
                                    .collect(Collectors.joining(", "));
        }

        void report(@Nullable Integer line, String problem) {
            differences.add(new Differences.Difference(
                    check, runId, part.table(), SealedTable.holdsLine(part.keyColumn()) ? line : null, problem));
        }
    }
}
