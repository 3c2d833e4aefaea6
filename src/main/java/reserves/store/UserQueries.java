package reserves.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.h2.api.ErrorCode;
import org.h2.jdbc.JdbcException;
import org.jspecify.annotations.Nullable;

/** Users' own SQL, on a read-only file and an account that can only select from the views. */
public final class UserQueries {
    /** Takes a result as it streams. */
    public interface Receiver {
        void columns(List<String> names);

        /** Each cell is null, a number, a boolean, a date, a time or a text. */
        void row(List<@Nullable Object> cells);
    }

    private static final Set<Integer> NOT_ALLOWED = Set.of(
            ErrorCode.METHOD_ONLY_ALLOWED_FOR_QUERY,
            ErrorCode.NOT_ENOUGH_RIGHTS_FOR_1,
            ErrorCode.ADMIN_RIGHTS_REQUIRED,
            ErrorCode.DATABASE_IS_READ_ONLY);

    private final StoreFolder folder;

    private final Sql sql;

    UserQueries(StoreFolder folder, Sql sql) {
        this.folder = folder;
        this.sql = sql;
    }

    /** The names of the views that have rows for each run. */
    public List<String> viewsOfRuns() {
        return sql.list("""
                SELECT LOWER(table_name) FROM information_schema.columns
                WHERE column_name = 'RUN_ID'
                  AND table_name IN (SELECT table_name FROM information_schema.views WHERE table_schema = 'PUBLIC')
                ORDER BY 1""", (row, n) -> row.getString(1));
    }

    /** One run's rows of one of {@link #viewsOfRuns}. */
    public void rowsOfRun(String view, int runId, Receiver receiver) {
        if (!viewsOfRuns().contains(view)) {
            throw new IllegalArgumentException("No such view");
        }
        run("SELECT * FROM " + view + " WHERE run_id = " + runId, receiver);
    }

    public void run(String query, Receiver receiver) {
        try (Connection connection = DriverManager.getConnection(folder.queryingUrl(), StoreFolder.READER, "");
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            ResultSetMetaData shape = rows.getMetaData();
            List<String> names = new ArrayList<>();
            for (int column = 1; column <= shape.getColumnCount(); column++) {
                names.add(label(shape.getColumnLabel(column)));
            }
            // Fetching first lets most errors come before any output.
            boolean more = rows.next();
            receiver.columns(names);
            for (; more; more = rows.next()) {
                List<@Nullable Object> cells = new ArrayList<>(names.size());
                for (int column = 1; column <= names.size(); column++) {
                    cells.add(cell(rows, column, shape.getColumnType(column)));
                }
                receiver.row(cells);
            }
        } catch (SQLException e) {
            throw complaint(e);
        }
    }

    /** H2 turns unquoted names to upper case; the documented ones are in lower case. */
    private static String label(String label) {
        return label.equals(label.toUpperCase(Locale.ROOT)) ? label.toLowerCase(Locale.ROOT) : label;
    }

    private static @Nullable Object cell(ResultSet rows, int column, int type) throws SQLException {
        return switch (type) {
            case Types.DATE -> rows.getObject(column, LocalDate.class);
            case Types.TIMESTAMP -> rows.getObject(column, LocalDateTime.class);
            case Types.TIMESTAMP_WITH_TIMEZONE -> rows.getObject(column, OffsetDateTime.class);
            default -> {
                Object value = rows.getObject(column);
                yield value instanceof Number || value instanceof Boolean ? value : rows.getString(column);
            }
        };
    }

    private StoreException complaint(SQLException failure) {
        if (failure.getErrorCode() == ErrorCode.OUT_OF_MEMORY || failure.getErrorCode() == ErrorCode.IO_EXCEPTION_1) {
            return StoreException.unavailable("The query failed: " + Failures.describe(failure), failure);
        }
        String problem = NOT_ALLOWED.contains(failure.getErrorCode()) || !(failure instanceof JdbcException h2)
                ? "it may only select from the views"
                : h2.getOriginalMessage();
        return StoreException.wrongRequest("The query was refused: " + problem + ". The views are "
                + String.join(", ", viewsOfRuns()) + " and table_rates.");
    }
}
