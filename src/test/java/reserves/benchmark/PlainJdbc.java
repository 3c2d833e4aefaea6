package reserves.benchmark;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The yardstick: one thread of plain JDBC on H2's default settings. It stores policies that it makes up, reads them
 * back and stores 16 numbers for each. It parses nothing and values nothing.
 */
public final class PlainJdbc {
    private static final int BATCH = 5_000;
    private static final int NUMBERS = 16;

    private PlainJdbc() {}

    /** Takes a folder and the number of policies. */
    public static void main(String[] arguments) throws SQLException {
        int policies = Integer.parseInt(arguments[1]);
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:h2:file:" + Path.of(arguments[0], "plain").toAbsolutePath());
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    CREATE TABLE policy (id BIGINT PRIMARY KEY, policy_id VARCHAR, tariff VARCHAR, product VARCHAR,
                        sex VARCHAR, age INT, start_date DATE, term INT, premium_term INT, sum_insured DOUBLE)""");
            statement.execute("CREATE TABLE result (id BIGINT PRIMARY KEY"
                    + IntStream.range(0, NUMBERS)
                            .mapToObj(n -> ", n" + n + " DOUBLE")
                            .collect(Collectors.joining()) + ")");
            connection.setAutoCommit(false);
            storePolicies(connection, policies);
            storeResults(connection, policies);
        }
    }

    private static void storePolicies(Connection connection, int policies) throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO policy VALUES (?" + ", ?".repeat(9) + ")")) {
            for (int id = 1; id <= policies; id++) {
                insert.setLong(1, id);
                insert.setString(2, "P" + (10_000_000 + id));
                insert.setString(3, "K2007");
                insert.setString(4, "endowment");
                insert.setString(5, "M");
                insert.setInt(6, 20 + id % 30);
                insert.setObject(7, LocalDate.of(2000 + id % 25, 1 + id % 12, 1));
                insert.setInt(8, 25 + id % 10);
                insert.setInt(9, 25);
                insert.setDouble(10, 1000.0 * (5 + id % 200));
                insert.addBatch();
                if (id % BATCH == 0 || id == policies) {
                    insert.executeBatch();
                    connection.commit();
                }
            }
        }
    }

    private static void storeResults(Connection connection, int policies) throws SQLException {
        try (PreparedStatement select = connection.prepareStatement("SELECT * FROM policy WHERE id BETWEEN ? AND ?");
                PreparedStatement insert =
                        connection.prepareStatement("INSERT INTO result VALUES (?" + ", ?".repeat(NUMBERS) + ")")) {
            for (int first = 1; first <= policies; first += BATCH) {
                select.setLong(1, first);
                select.setLong(2, first + BATCH - 1);
                try (ResultSet rows = select.executeQuery()) {
                    while (rows.next()) {
                        insert.setLong(1, rows.getLong(1));
                        double amount = rows.getDouble(10) / rows.getInt(8);
                        for (int n = 0; n < NUMBERS; n++) {
                            insert.setDouble(n + 2, amount / (n + 1.1));
                        }
                        insert.addBatch();
                    }
                }
                insert.executeBatch();
                connection.commit();
            }
        }
    }
}
