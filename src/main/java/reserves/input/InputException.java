package reserves.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that the user must mend before a run can complete. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String place, String problem) {
        super(place + ": " + problem);
    }

    public static InputException atLine(Object file, long line, String problem) {
        return new InputException(file + ", line " + line, problem);
    }

    public static InputException unreadable(Path file, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "there is no such file; check the path";
        } else if (cause instanceof AccessDeniedException) {
            problem = "permission denied; make the file readable";
        } else {
            problem = "cannot be read (" + cause.getMessage() + "); check the path";
        }
        return new InputException(file.toString(), problem);
    }
}
