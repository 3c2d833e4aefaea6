package reserves.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One writing process or any number of reading ones. The operating system drops the lock when its process dies, which
 * is how a killed run is told from a live one. A writer leaves a note in the file, and clears it when it closes.
 */
final class StoreLock implements AutoCloseable {
    /** Past the note, which Windows would not let others read under a lock. */
    private static final long LOCKED_BYTE = 1 << 20;

    private static final Duration PATIENCE_WITH_READERS = Duration.ofSeconds(30);
    private static final Duration PATIENCE_WITH_WRITER = Duration.ofSeconds(1);
    private static final String UPKEEP = "upkeep";

    private final FileChannel channel;
    private final boolean shared;

    private StoreLock(FileChannel channel, boolean shared) {
        this.channel = channel;
        this.shared = shared;
    }

    /** The lock for a job, whose description others are told. */
    static StoreLock forWriting(StoreFolder folder, String activity) {
        return acquire(folder, "process " + ProcessHandle.current().pid() + ", which is " + activity);
    }

    /** The lock for a moment's tidying, which others wait for. */
    static StoreLock forUpkeep(StoreFolder folder) {
        return acquire(folder, UPKEEP);
    }

    static StoreLock forReading(StoreFolder folder) {
        return acquire(folder, null);
    }

    private static StoreLock acquire(StoreFolder folder, @Nullable String note) {
        boolean shared = note == null;
        try {
            StoreLock lock = new StoreLock(open(folder, shared), shared);
            try {
                lock.await(folder);
                if (note != null) {
                    lock.channel.write(ByteBuffer.wrap(note.getBytes(UTF_8)), 0);
                    lock.channel.truncate(note.getBytes(UTF_8).length);
                }
                return lock;
            } catch (IOException | RuntimeException e) {
                lock.channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw StoreException.unavailable(
                    folder + ": the store cannot be locked (" + e.getMessage()
                            + "); check its permissions and free space",
                    e);
        }
    }

    private static FileChannel open(StoreFolder folder, boolean shared) throws IOException {
        return shared && Files.exists(folder.lockFile())
                ? FileChannel.open(folder.lockFile(), StandardOpenOption.READ)
                : FileChannel.open(
                        folder.lockFile(),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE);
    }

    private void await(StoreFolder folder) throws IOException {
        long start = System.nanoTime();
        while (channel.tryLock(LOCKED_BYTE, 1, shared) == null) {
            String note = note();
            boolean brief = note.isEmpty() || note.equals(UPKEEP);
            if (System.nanoTime() - start > (brief ? PATIENCE_WITH_READERS : PATIENCE_WITH_WRITER).toNanos()) {
                throw StoreException.unavailable(
                        "The store " + folder + " is in use by "
                                + (brief ? "another process, which is reading it" : note)
                                + ". Nothing was changed; try again when it has finished.",
                        null);
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    /** Whether the last writer ended without closing. */
    boolean isAfterCrash() {
        try {
            return !note().isEmpty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String note() throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(1024);
        channel.read(buffer, 0);
        return new String(buffer.array(), 0, buffer.position(), UTF_8);
    }

    @Override
    public void close() {
        try (channel) {
            if (!shared) {
                channel.truncate(0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
