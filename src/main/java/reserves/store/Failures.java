package reserves.store;

import java.sql.SQLException;
import org.h2.api.ErrorCode;
import org.h2.jdbc.JdbcException;
import org.postgresql.util.PSQLException;

/** One line for the user, out of an exception's chain of causes. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // PostgreSQL says more than the socket's exception beneath it.
            root = root instanceof PSQLException ? root : cause;
            if (cause instanceof OutOfMemoryError || hasCode(cause, ErrorCode.OUT_OF_MEMORY)) {
                return "Java ran out of memory; give it more, as in JAVA_OPTS=-Xmx2g";
            }
            if (hasCode(cause, ErrorCode.DATABASE_ALREADY_OPEN_1)) {
                return "another program has the store's file open; close it";
            }
            if (hasCode(cause, ErrorCode.CONNECTION_BROKEN_1)
                    || hasCode(cause, ErrorCode.DATABASE_CALLED_AT_SHUTDOWN)) {
                return "the job through which the store was being read has ended; repeat the command";
            }
            if (cause instanceof PSQLException server
                    && String.valueOf(server.getSQLState()).matches("08(?!001|004).*|57P0.")) {
                return "the connection to the database was lost, or the database is not ready";
            }
            if (hasCode(cause, ErrorCode.FILE_CORRUPTED_1)) {
                return "the store's file is damaged; keep it, and restore a copy";
            }
        }
        String message = root instanceof JdbcException h2 ? h2.getOriginalMessage() : root.getMessage();
        return message == null
                ? root.toString()
                : message.lines().findFirst().orElse("").replaceFirst("^(ERROR|FATAL): ", "");
    }

    private static boolean hasCode(Throwable failure, int code) {
        return failure instanceof SQLException sql && sql.getErrorCode() == code;
    }
}
