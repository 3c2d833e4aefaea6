package reserves.store;

import java.util.function.Function;

/** A store for a reader that lives long. Safe for several threads. */
public final class SharedStore implements AutoCloseable {
    private final StoreLocation location;

    public SharedStore(StoreLocation location) {
        this.location = location;
    }
    /** The store is valid within the work only. */
    public synchronized <T> T read(Function<Store, T> work) {
        try (Store store = Store.forReading(location)) {
            return work.apply(store);
        }
    }

    @Override
    public void close() {}
}
