package reserves.web;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.api.Trigger;

/** A database trigger that keeps a real job running for as long as a file exists. */
public final class Hold implements Trigger {
    static final String FILE = "hold.file";

    @Override
    public void fire(Connection connection, Object[] before, Object[] after) throws SQLException {
        String file = System.getProperty(FILE);
        try {
            while (file != null && Files.exists(Path.of(file))) {
                Thread.sleep(20);
            }
        } catch (InterruptedException e) {
            throw new SQLException(e);
        }
    }
}
