package reserves.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Other people's tables, which the project may not ship, and the published figures, which it does. */
public final class Reference {
    private Reference() {}

    /** Skips the test where the folder is missing. */
    public static Path table(String name) {
        Path tables = Path.of(System.getenv().getOrDefault("RESERVES_REFERENCE", "../shared"), "tables");
        Assumptions.assumeTrue(
                Files.isDirectory(tables), "The real tables are not in " + tables + "; set RESERVES_REFERENCE");
        return tables.resolve(name).toAbsolutePath();
    }

    public static List<Row> expected(String name) {
        return Row.parse(Workspace.read(Path.of("src/test/resources/expected", name)));
    }
}
