package reserves.input.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Secrets;

/**
 * A query on someone else's database. Its rows go to a file first, so that they are hashed and read like any other: a
 * connection that is lost midway leaves nothing. No message of this class holds the URL or a password.
 */
public final class SourceDatabase {
    /** The driver warns of a URL that it cannot parse by printing it. Held here, or the setting would be collected. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private static final int ROWS_PER_FETCH = 5_000;
    private static final String SQLITE_READ_ONLY = "1";
    private static final int PATIENCE_MILLIS = 30 * 60 * 1000;
    private static final Pattern SECRET_IN_URL =
            Pattern.compile("(?i)(?:password|pwd|secret|token)\\w*=\\{?([^;&}]+)|[/:][^/:@]+[:/]([^/@][^@]*)@");
    private static final Pattern LITERAL_OR_COMMENT =
            Pattern.compile("(?s)'[^']*+'|\"[^\"]*+\"|--[^\\n]*+|/\\*.*?\\*/");

    private final String place;
    private final String url;
    private final Properties login = new Properties();
    private final List<Path> driverJars;

    /** The place is where the job file describes it. */
    public SourceDatabase(
            String place, String url, @Nullable String user, @Nullable String password, List<Path> driverJars) {
        this.place = place;
        this.url = url;
        this.driverJars = driverJars;
        if (user != null) {
            login.setProperty("user", user);
        }
        if (password != null) {
            login.setProperty("password", password);
        }
        DRIVER_LOG.setLevel(Level.OFF);
    }

    /** All the rows of one statement, in one read-only transaction, as CSV. */
    public InputFile extract(String query) {
        String statement = query.strip().replaceFirst(";$", "");
        if (LITERAL_OR_COMMENT.matcher(statement).replaceAll("").contains(";")) {
            throw new InputException(place, "the query has several statements; give one SELECT");
        }
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            // SQLite takes this only when it opens the file.
            if (!url.startsWith("jdbc:sqlite:")) {
                connection.setReadOnly(true);
            }
            if (connection.getMetaData().supportsTransactionIsolationLevel(Connection.TRANSACTION_REPEATABLE_READ)) {
                connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            }
            try (Statement select = connection.createStatement()) {
                // Without this, and a transaction, PostgreSQL sends all rows at once.
                select.setFetchSize(ROWS_PER_FETCH);
                ResultSet rows = select.executeQuery(statement);
                InputFile file = InputFile.spooled(
                        connection.getMetaData().getDatabaseProductName() + " query",
                        out -> ResultSetCsv.write(rows, out));
                // Some drivers commit on closing, and a SELECT may have changed something.
                connection.rollback();
                return file;
            }
        } catch (SQLException e) {
            throw complaint(e);
        } catch (ResultSetCsv.Failure e) {
            throw complaint(e.cause());
        }
    }

    private Connection connect() throws SQLException {
        boolean embedded = url.startsWith("jdbc:h2:") && !url.matches("jdbc:h2:(mem|tcp|ssl):.*");
        if (url.startsWith("jdbc:postgresql:")) {
            login.setProperty("loginTimeout", "60");
            login.setProperty("socketTimeout", String.valueOf(PATIENCE_MILLIS / 1000));
        } else if (url.startsWith("jdbc:h2:")) {
            unlessInUrl("LAZY_QUERY_EXECUTION", "TRUE");
        } else if (url.startsWith("jdbc:sqlite:")) {
            login.setProperty("open_mode", SQLITE_READ_ONLY);
        }
        // H2 would create a database that is not there, and takes a read-only connection as a hint.
        if (embedded) {
            unlessInUrl("IFEXISTS", "TRUE");
            if (!url.toUpperCase(Locale.ROOT).contains("AUTO_SERVER")) {
                unlessInUrl("ACCESS_MODE_DATA", "r");
            }
        }
        for (Driver driver : drivers()) {
            if (driver.acceptsURL(url)) {
                return driver.connect(url, login);
            }
        }
        throw new InputException(
                place,
                "no driver takes the url " + Secrets.withoutUrl(url.startsWith("jdbc:") ? url : "jdbc:")
                        + "; check its form, or name the database's driver with 'driver-jar'");
    }

    private void unlessInUrl(String setting, String value) {
        if (!url.toUpperCase(Locale.ROOT).contains(setting)) {
            login.setProperty(setting, value);
        }
    }

    private List<Driver> drivers() {
        try {
            List<URL> jars = new ArrayList<>();
            for (Path jar : driverJars) {
                jars.add(jar.toUri().toURL());
            }
            // The user's driver stands by itself, so that it may be another version of one that is built in.
            ClassLoader loader = driverJars.isEmpty()
                    ? SourceDatabase.class.getClassLoader()
                    : new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            return ServiceLoader.load(Driver.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (IOException | ServiceConfigurationError | LinkageError e) {
            throw new InputException(
                    place, "the driver cannot be loaded (" + e + "); name its jar, or a list of it and its libraries");
        }
    }

    /** Without the cause, which --verbose would print. */
    private RuntimeException complaint(SQLException failure) {
        String message = String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replace(url, "the url");
        List<String> secrets = new ArrayList<>(List.of(login.getProperty("password", "")));
        SECRET_IN_URL
                .matcher(url)
                .results()
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .forEach(secrets::add);
        for (String secret : secrets) {
            String decoded = secret.matches("([^%]|%\\p{XDigit}{2})*") ? URLDecoder.decode(secret, UTF_8) : secret;
            message =
                    secret.isEmpty() ? message : message.replace(secret, "***").replace(decoded, "***");
        }
        message = Secrets.withoutUrl(message);
        // The classes of a connection that failed, of a server that is shutting down, and H2's own for these.
        if (String.valueOf(failure.getSQLState()).matches("(08|53|57|40)...|900(67|20|98)|90121")) {
            return new IllegalStateException(place + ": the database did not answer to the end (" + message
                    + "). Nothing was stored; run the job again");
        }
        return new InputException(
                place, "the database refused (" + message + "); check the url, the user, the password and the query");
    }
}
