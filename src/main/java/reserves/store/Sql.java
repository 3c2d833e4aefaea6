package reserves.store;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import reserves.core.valuation.Tally;

/** How the store's classes talk to the database. Every write goes through here, and so waits for its turn. */
final class Sql {
    private final JdbcTemplate jdbc;
    private final TransactionTemplate writing;

    Sql(DataSource database, PlatformTransactionManager writerTurns) {
        this.jdbc = new JdbcTemplate(database);
        this.writing = new TransactionTemplate(writerTurns);
    }

    JdbcTemplate jdbc() {
        return jdbc;
    }

    <T> List<T> list(String query, RowMapper<T> mapper, Object... arguments) {
        return jdbc.query(query, mapper, arguments);
    }

    <T> Optional<T> first(String query, RowMapper<T> mapper, Object... arguments) {
        return list(query, mapper, arguments).stream().findFirst();
    }

    void forEach(String query, RowCallbackHandler handler, Object... arguments) {
        jdbc.query(query, handler, arguments);
    }

    /** Ids without the gaps that a sequence leaves after a kill. Call it in the transaction that inserts the row. */
    int nextId(String table, String column) {
        return requireNonNull(
                jdbc.queryForObject("SELECT COALESCE(MAX(" + column + "), 0) + 1 FROM " + table, Integer.class));
    }

    <T> T inTransaction(Supplier<T> work) {
        return writing.execute(status -> work.get());
    }

    void atomically(Runnable work) {
        writing.executeWithoutResult(status -> work.run());
    }

    int update(String statement, @Nullable Object... arguments) {
        return inTransaction(() -> jdbc.update(statement, arguments));
    }

    /** An update that is guarded by the state it expects, so that a chunk cannot be committed twice. */
    void updateOne(String statement, @Nullable Object... arguments) {
        if (update(statement, arguments) != 1) {
            throw new IllegalStateException("The store is not in the state that this step left it in");
        }
    }

    /** Inserts rows, whose values the setter gives in the order of the comma-separated columns. */
    <T> void insert(String table, String columns, Collection<T> rows, BiConsumer<T, Cells> setter) {
        batch(
                "INSERT INTO " + table + " (" + columns + ") VALUES (" + columns.replaceAll("\\w+", "?") + ")",
                rows,
                setter);
    }

    /** Inserts a run's rows in place of any that an earlier attempt left. */
    <T> void replace(String table, int runId, String columns, Collection<T> rows, BiConsumer<T, Cells> setter) {
        atomically(() -> {
            update("DELETE FROM " + table + " WHERE run_id = ?", runId);
            insert(table, columns, rows, setter);
        });
    }

    /** The number of one owner's rows in a table of results, with the sum of an amount of theirs. */
    Tally tally(String table, String amount, int owner) {
        return first(
                        "SELECT COUNT(*), SUM(" + amount + ") FROM " + table + " WHERE result_key BETWEEN ? AND ?",
                        (row, n) -> new Tally(row.getLong(1), row.getLong(2)),
                        Keys.first(owner),
                        Keys.last(owner))
                .orElseThrow();
    }

    /** Runs the statement for each row, and returns how many it changed each time. */
    <T> int[] batch(String statement, Collection<T> rows, BiConsumer<T, Cells> setter) {
        if (rows.isEmpty()) {
            return new int[0];
        }
        return inTransaction(() -> jdbc.execute(statement, (PreparedStatement prepared) -> {
            for (T row : rows) {
                setter.accept(row, new Cells(prepared));
                prepared.addBatch();
            }
            return prepared.executeBatch();
        }));
    }

    /** The values of one inserted row, from left to right. */
    static final class Cells {
        private final PreparedStatement statement;
        private int column;

        private Cells(PreparedStatement statement) {
            this.statement = statement;
        }

        void addNulls(int count) {
            for (int i = 0; i < count; i++) {
                add(null);
            }
        }

        Cells add(long value) {
            try {
                // The commonest case, which setObject would box and then find again among two dozen types.
                statement.setLong(++column, value);
                return this;
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }

        Cells add(double value) {
            return add((Object) value);
        }

        Cells add(@Nullable Object value) {
            try {
                statement.setObject(++column, value);
                return this;
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
