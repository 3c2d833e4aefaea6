package reserves.store;

/** A PostgreSQL database. */
public final class StoreServer implements StoreLocation {
    @Override
    public boolean holdsStore() {
        return false;
    }
}
