package reserves.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import reserves.store.Store;
import reserves.store.StoreLocation;

/** Holds up every transaction on PostgreSQL that inserts a chosen row, until it is opened. */
public final class ServerTripwire implements AutoCloseable {
    private static final int LOCK = 7;

    private final Workspace workspace;
    private final Connection holder;

    /** Creates the workspace's store if need be. The condition is on the row {@code NEW}. */
    public ServerTripwire(Workspace workspace, String table, String condition) throws SQLException {
        this.workspace = workspace;
        install(workspace, table, condition, "PERFORM pg_advisory_xact_lock_shared(" + LOCK + ")");
        holder = DriverManager.getConnection(workspace.db());
        try (Statement statement = holder.createStatement()) {
            statement.execute("SELECT pg_advisory_lock(" + LOCK + ")");
        }
    }

    /** The trigger {@code tripwire}, which runs a statement of PL/pgSQL. */
    public static void install(Workspace workspace, String table, String condition, String statement) {
        Store.forWriting(StoreLocation.of(workspace.db(), Map.of()), "being prepared", 1)
                .close();
        workspace.asOwner("CREATE FUNCTION trip() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN " + statement
                + "; RETURN NULL; END $$; CREATE TRIGGER tripwire AFTER INSERT ON " + table + " FOR EACH ROW WHEN ("
                + condition + ") EXECUTE FUNCTION trip()");
    }

    public void awaitTripped() throws InterruptedException {
        Child.await(
                "a transaction at the tripwire",
                () -> workspace.asOwner(
                                "SELECT COUNT(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'")
                        > 0);
    }

    @Override
    public void close() throws SQLException {
        holder.close();
    }
}
