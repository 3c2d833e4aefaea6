package reserves.store;

import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Brings a server's store to this version. Each migration is one transaction. */
final class ServerMigration {
    private final StoreServer server;
    private final DataSource database;
    private final JdbcTemplate jdbc;
    private final String schema;

    ServerMigration(StoreServer server, DataSource database, String schema) {
        this.server = server;
        this.database = database;
        this.jdbc = new JdbcTemplate(database);
        this.schema = schema;
    }

    /** The version is 0 where there is no store yet. */
    void from(int version) {
        if (!"UTF8".equals(jdbc.queryForObject("SHOW server_encoding", String.class))) {
            throw StoreException.wrongRequest(
                    server + ": the database cannot hold every text; create one with ENCODING 'UTF8'");
        }
        if (!tables().isEmpty() && !tables().contains("flyway_schema_history")) {
            throw StoreException.wrongRequest(
                    server + ": the schema " + schema
                            + " holds other tables; give the store a database of its own, or a schema named with ?currentSchema=");
        }
        if (version > 0) {
            backUp(version);
        }
        jdbc.execute("DROP SCHEMA IF EXISTS " + Accounts.quoted(ServerAccounts.storedSchema(schema)) + " CASCADE");
        Schema.migrate(database);
    }

    /** Into a schema beside it, since the program may be on a machine without pg_dump. */
    private void backUp(int version) {
        String backup = Accounts.quoted(schema + "_before_version_" + (version + 1));
        new TransactionTemplate(new JdbcTransactionManager(database)).executeWithoutResult(status -> {
            jdbc.execute("CREATE SCHEMA IF NOT EXISTS " + backup);
            tables().stream()
                    .map(Accounts::quoted)
                    .forEach(table ->
                            jdbc.execute("CREATE TABLE IF NOT EXISTS " + backup + "." + table + " AS TABLE " + table));
        });
        System.err.println("The store is being migrated to this version; the schema " + backup + " is its backup.");
    }

    private List<String> tables() {
        return jdbc.query("SELECT tablename FROM pg_tables WHERE schemaname = ?", (row, n) -> row.getString(1), schema);
    }
}
