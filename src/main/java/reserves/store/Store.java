package reserves.store;

import com.zaxxer.hikari.HikariDataSource;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

/** An open store. */
public final class Store implements AutoCloseable {
    private final StoreFolder folder;
    private final StoreLock lock;
    private final DataSource database;
    private final Runnable disconnect;
    private final PlatformTransactionManager chunkTransactions;
    private final PlatformTransactionManager writingTransactions;
    private final Sql sql;

    private Store(StoreFolder folder, StoreLock lock, DataSource database, Runnable disconnect) {
        this.folder = folder;
        this.lock = lock;
        this.database = database;
        this.disconnect = disconnect;
        this.chunkTransactions = new JdbcTransactionManager(database);
        this.writingTransactions = new WriterTurns(chunkTransactions);
        this.sql = new Sql(database, writingTransactions);
    }

    /**
     * Opens the store for this process alone, creating or migrating it as needed.
     *
     * @param activity what another process is told that this one is doing
     */
    public static Store forWriting(StoreLocation location, String activity, int threads) {
        StoreFolder folder = (StoreFolder) location;
        folder.create();
        return forWriting(folder, StoreLock.forWriting(folder, activity), threads);
    }

    private static Store forWriting(StoreFolder folder, StoreLock lock, int threads) {
        HikariDataSource pool = pool(folder.writingUrl(), threads + 2);
        return new Store(folder, lock, pool, pool::close).prepared(store -> {
            if (!folder.holdsStore()) {
                folder.build(url -> {
                    try (HikariDataSource draft = pool(url, 2)) {
                        Schema.migrate(draft);
                    }
                });
            }
            if (!store.isCurrent()) {
                Schema.migrate(pool);
            }
            // Holding the lock proves that no process is running them.
            store.runs().markRunningAsInterrupted();
        });
    }

    /** Opens the store read-only, beside any other readers. */
    public static Store forReading(StoreLocation location) {
        StoreFolder folder = (StoreFolder) location;
        if (!folder.holdsStore()) {
            throw StoreException.wrongRequest(
                    folder + ": there is no store here; run a job first, or name the store with --db");
        }
        Store store = readOnly(folder);
        boolean current = store.isCurrent();
        if (current
                && !(folder.isWritable()
                        && (store.lock.isAfterCrash() || store.runs().anyRunning()))) {
            return store;
        }
        store.close();
        try {
            forWriting(folder, StoreLock.forUpkeep(folder), 0).close();
        } catch (StoreException e) {
            // Tidying up after a dead run needs space on the disk; reading the completed ones does not.
            if (!current) {
                throw e;
            }
        }
        return readOnly(folder);
    }

    private static Store readOnly(StoreFolder folder) {
        SingleConnectionDataSource connection =
                new SingleConnectionDataSource(folder.readingUrl(), StoreFolder.OWNER, "", true);
        return new Store(folder, StoreLock.forReading(folder), connection, connection::destroy)
                .prepared(Store::isCurrent);
    }

    private static HikariDataSource pool(String url, int size) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setUsername(StoreFolder.OWNER);
        pool.setPassword("");
        pool.setMaximumPoolSize(size);
        // H2 closes the file with its last connection, so none may retire.
        pool.setMaxLifetime(0);
        return pool;
    }

    private Store prepared(Consumer<Store> preparation) {
        try {
            preparation.accept(this);
            return this;
        } catch (RuntimeException e) {
            close();
            throw e instanceof StoreException
                    ? e
                    : StoreException.unavailable(folder + ": the store cannot be opened: " + Failures.describe(e), e);
        }
    }

    private boolean isCurrent() {
        return Schema.isCurrent(sql.jdbc(), folder);
    }

    public Snapshots snapshots() {
        return new Snapshots(sql);
    }

    public SnapshotRows rows(int snapshotId) {
        return new SnapshotRows(sql, snapshotId);
    }

    public Runs runs() {
        return new Runs(sql);
    }

    public Tariffs tariffs(int runId) {
        return new Tariffs(sql, runId);
    }

    public Partitions partitions(int runId) {
        return new Partitions(sql, runId);
    }

    public ResultWriter newResultWriter(int runId) {
        return new ResultWriter(sql, runId);
    }

    public Results results(int runId) {
        return new Results(sql, runId);
    }

    public Groups groups(int runId) {
        return new Groups(sql, runId);
    }

    public RateTables rateTables() {
        return new RateTables(sql);
    }

    public Valuations valuations() {
        return new Valuations(sql);
    }

    /** The policies of a valuation. */
    public Book book(int runId) {
        return new Book(sql, runId);
    }

    public Cessions cessions(int runId) {
        return new Cessions(sql, runId);
    }

    public Outlooks outlooks(int runId) {
        return new Outlooks(sql, runId);
    }

    public Scenarios scenarios(int runId) {
        return new Scenarios(sql, runId);
    }

    public RevaluationResults revaluation(int runId) {
        return new RevaluationResults(sql, runId);
    }

    public RunOffResults runOff(int runId) {
        return new RunOffResults(sql, runId);
    }

    public Exits exits(int runId) {
        return new Exits(sql, runId);
    }

    public MovementResults movement(int runId) {
        return new MovementResults(sql, runId);
    }

    public SurplusGrids surplusGrid(int runId) {
        return new SurplusGrids(sql, runId);
    }

    public BookSurpluses bookSurplus(int runId) {
        return new BookSurpluses(sql, runId);
    }

    public DisabilityResults disability(int runId) {
        return new DisabilityResults(sql, runId);
    }

    public DecompositionResults decomposition(int runId) {
        return new DecompositionResults(sql, runId);
    }

    public Lookups lookups(int runId) {
        return new Lookups(sql, runId);
    }

    public History history(int runId) {
        return new History(sql, runId);
    }

    Sql sql() {
        return sql;
    }

    public UserQueries userQueries() {
        return new UserQueries(folder, sql);
    }

    /** For the job repository. */
    public DataSource dataSource() {
        return database;
    }

    /** For transactions that write, or may. */
    public PlatformTransactionManager writingTransactions() {
        return writingTransactions;
    }

    /** For transactions that read and compute before they write through this package or the job repository. */
    public PlatformTransactionManager chunkTransactions() {
        return chunkTransactions;
    }

    public <T> T inTransaction(Supplier<T> work) {
        return sql.inTransaction(work);
    }

    /** A commit survives a kill at once, and a power cut after this. */
    public void forceToDisk() {
        sql.update("CHECKPOINT SYNC");
    }

    @Override
    public void close() {
        try (lock) {
            disconnect.run();
        }
    }
}
