package reserves.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workspace. */
public abstract class WorkspaceTest {
    protected Workspace work;

    @BeforeEach
    void createWorkspace(@TempDir Path folder) {
        work = new Workspace(folder);
    }
}
