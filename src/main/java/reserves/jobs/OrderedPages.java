package reserves.jobs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import reserves.store.LinePages;

/** Hands over a portfolio's rows in the order of their lines, while the next pages are read on other threads. */
public final class OrderedPages {
    /** Must be safe for several threads. */
    public interface Source<T> {
        List<T> read(int firstLine, int lastLine);
    }

    private static final int LINES_PER_PAGE = 1_000;

    private OrderedPages() {}

    public static <T> void forEach(
            String activity, int lastLine, Execution execution, Source<T> source, Consumer<T> receiver) {
        execution.progress().begin(activity, lastLine, 0);
        Deque<CompletableFuture<List<T>>> coming = new ArrayDeque<>();
        // Its threads end by themselves: an interrupt would close H2's file.
        ExecutorService readers = Executors.newFixedThreadPool(execution.threads());
        try {
            LinePages.forEach(lastLine, LINES_PER_PAGE, (first, last) -> {
                execution.interruption().throwIfRequested();
                coming.add(CompletableFuture.supplyAsync(() -> source.read(first, last), readers));
                if (coming.size() > execution.threads()) {
                    coming.remove().join().forEach(receiver);
                    execution.progress().advance(LINES_PER_PAGE);
                }
            });
            coming.forEach(page -> page.join().forEach(receiver));
        } finally {
            readers.shutdown();
        }
    }
}
