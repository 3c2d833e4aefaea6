package reserves.store;

import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import org.postgresql.util.PSQLException;
import org.postgresql.util.PSQLState;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The right to run a job on a server's store: an advisory lock, which ends with its connection. */
final class ServerLock implements AutoCloseable {
    /** "RESV", and the store's schema. */
    private static final String KEY = "1380275030, hashtext(current_schema()) & 2147483647";

    static final String TRY_FOR_TRANSACTION = "pg_try_advisory_xact_lock(" + KEY + ")";

    private static final String GRANTED =
            "pg_locks l WHERE l.locktype = 'advisory' AND l.granted AND l.database = (SELECT oid FROM pg_database WHERE datname = current_database()) AND (l.classid::bigint, l.objid::bigint) = ("
                    + KEY + ")";

    /** Whether a job is alive. */
    static final String IS_HELD = "EXISTS (SELECT 1 FROM " + GRANTED + ")";

    /** A second lock, "REST", under which one transaction at a time adds to a run's totals. */
    static final String AWAIT_TOTALS = "SELECT pg_advisory_xact_lock(1380275028, hashtext(current_schema()))";

    /** A reader's tidying is over by then, and so is the connection of a process that was just killed. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final int SECONDS_TO_ANSWER = 30;

    private final SingleConnectionDataSource connection;
    private final JdbcTemplate jdbc;

    private ServerLock(StoreServer server, String activity) {
        Properties login = server.login();
        login.setProperty(
                "ApplicationName", "process " + ProcessHandle.current().pid() + ", which is " + activity);
        login.setProperty("socketTimeout", String.valueOf(SECONDS_TO_ANSWER));
        connection = new SingleConnectionDataSource(server.url(), true);
        connection.setConnectionProperties(login);
        jdbc = new JdbcTemplate(connection);
    }

    static ServerLock acquire(StoreServer server, String activity) {
        ServerLock lock = new ServerLock(server, activity);
        try {
            lock.await(server);
            return lock;
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private void await(StoreServer server) {
        // So that the server frees the lock of a machine that has vanished, within two minutes, and of no other.
        jdbc.execute(
                "SET tcp_keepalives_idle = 60; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 6; SET idle_session_timeout = 0");
        long start = System.nanoTime();
        while (!Boolean.TRUE.equals(jdbc.queryForObject("SELECT pg_try_advisory_lock(" + KEY + ")", Boolean.class))) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw StoreException.inUse(server, holder());
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    private String holder() {
        return jdbc
                .query(
                        "SELECT application_name FROM pg_stat_activity WHERE pid IN (SELECT l.pid FROM " + GRANTED
                                + ")",
                        (row, n) -> row.getString(1))
                .stream()
                .findFirst()
                .orElse("another process");
    }

    /** After a restart of the server a pool would connect again and go on, although another job may have the lock. */
    synchronized void requireHeld() {
        try {
            jdbc.execute("SELECT 1");
        } catch (DataAccessException e) {
            // Only the first failure on a connection says what became of it.
            throw new IllegalStateException(
                    new PSQLException("The store's lock is lost", PSQLState.CONNECTION_FAILURE, e));
        }
    }

    @Override
    public void close() {
        connection.destroy();
    }
}
