package reserves.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessResourceUsageException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The two roles that may only select. Each has a login of its own, since a session that merely took the role could
 * give it up again. Their passwords are random, and only the store's owner can read them.
 */
final class ServerAccounts {
    private static final int MAX_PREFIX = 40;

    /** Tells our roles from others of the same name, whose passwords are not ours to set. */
    private static final String MARK = "made by reserves";

    private final StoreServer server;
    private final DataSource database;
    private final JdbcTemplate jdbc;
    private final String schema;

    ServerAccounts(StoreServer server, DataSource database, String schema) {
        this.server = server;
        this.database = database;
        this.jdbc = new JdbcTemplate(database);
        this.schema = schema;
    }

    static String storedSchema(String schema) {
        return schema + "_stored";
    }

    /** A job needs neither account, and so no right to create roles. */
    void setUpIfAllowed() {
        try {
            setUp();
        } catch (DataAccessException e) {
            LoggerFactory.getLogger(ServerAccounts.class).warn("No select-only accounts", e);
        }
    }

    /** Sets the accounts up if this one does not work, as after a restore to another server. */
    Properties login(String account) {
        Optional<Properties> known = stored(account).filter(this::works);
        if (known.isPresent()) {
            return known.get();
        }
        try {
            setUp();
        } catch (DataAccessException e) {
            throw StoreException.wrongRequest(
                    server + ": the account that may only select cannot be set up (" + Failures.describe(e)
                            + "); give the store's owner CREATEROLE, or use a login that may only select from the views");
        }
        return stored(account).orElseThrow();
    }

    private Optional<Properties> stored(String account) {
        return jdbc.query("SELECT password FROM account WHERE name = ?", (row, n) -> row.getString(1), account).stream()
                .findFirst()
                .map(password -> {
                    Properties login = server.login(role(account), password);
                    login.setProperty("currentSchema", Accounts.quoted(schema));
                    return login;
                });
    }

    private boolean works(Properties login) {
        try (Connection connection = DriverManager.getConnection(server.url(), login);
                Statement statement = connection.createStatement()) {
            return statement.execute("SELECT 1 FROM runs LIMIT 0")
                    && jdbc.queryForObject(
                                    "SELECT to_regnamespace(?)::text",
                                    String.class,
                                    Accounts.quoted(storedSchema(schema)))
                            != null;
        } catch (SQLException e) {
            return false;
        }
    }

    /** Roles belong to the whole server, so their names say which store they are for. */
    private String role(String account) {
        String store = jdbc.queryForObject("SELECT current_database()", String.class)
                + (schema.equals("public") ? "" : "_" + schema);
        return (store.getBytes(UTF_8).length > MAX_PREFIX ? "reserves_" + Integer.toHexString(store.hashCode()) : store)
                + "_" + account;
    }

    private void setUp() {
        new TransactionTemplate(new JdbcTransactionManager(database)).executeWithoutResult(status -> {
            jdbc.execute("LOCK TABLE account");
            String reader = create(Accounts.READER);
            String browser = create(Accounts.BROWSER);
            Accounts.grant(jdbc, schema, storedSchema(schema), reader, browser);
            jdbc.execute("GRANT USAGE ON SCHEMA " + Accounts.quoted(schema) + " TO " + reader + ", " + browser);
            jdbc.execute("GRANT USAGE ON SCHEMA " + Accounts.quoted(storedSchema(schema)) + " TO " + browser);
        });
    }

    /** Returns the role's name as in SQL. */
    private String create(String account) {
        String role = role(account);
        String name = Accounts.quoted(role);
        List<String> comments = jdbc.query(
                "SELECT COALESCE(shobj_description(oid, 'pg_authid'), '') FROM pg_roles WHERE rolname = ?",
                (row, n) -> row.getString(1),
                role);
        if (comments.isEmpty()) {
            jdbc.execute("CREATE ROLE " + name + " LOGIN");
            jdbc.execute("COMMENT ON ROLE " + name + " IS '" + MARK + "'");
            jdbc.execute("ALTER ROLE " + name + " SET default_transaction_read_only = on");
        } else if (!comments.contains(MARK)) {
            throw new InvalidDataAccessResourceUsageException("the role " + role + " is someone else's; rename it");
        }
        jdbc.update("INSERT INTO account VALUES (?, ?) ON CONFLICT DO NOTHING", account, Accounts.newSecret());
        String password = requireNonNull(
                jdbc.queryForObject("SELECT password FROM account WHERE name = ?", String.class, account));
        // The driver hashes it first, which keeps it out of the server's log.
        jdbc.execute((Connection connection) -> {
            connection.unwrap(PGConnection.class).alterUserPassword(role, password.toCharArray(), null);
            return role;
        });
        return name;
    }
}
