package reserves;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import reserves.testing.Workspace;
import reserves.testing.WorkspaceTest;

/** Keeps the manual true. */
class ManualTest extends WorkspaceTest {
    private static List<String> blocks(String page, String language) {
        return Pattern.compile("(?s)```(\\w*)\n(.*?)```")
                .matcher(Workspace.read(Path.of(page)))
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    @Test
    void theReadmeShowsWhatItsCommandPrints() {
        String printed = work.reserves("run", Workspace.SHIPPED_JOB).expect(0).out();
        assertThat(blocks("README.md", "").get(0).replace("./reserves", "reserves"))
                .isEqualTo(printed);
    }

    @Test
    void everyViewAndColumnIsDescribedAndEveryQueryRuns() {
        work.reserves("run", Workspace.SHIPPED_JOB).expect(0);
        String page = Workspace.read(Path.of("docs/views.md"));
        List<String> views =
                work.column("select lower(table_name) from information_schema.views where table_schema = 'PUBLIC'");
        assertThat(views).contains("runs", "policy_results", "policy_helpers", "group_results", "rejected_policies");
        for (String view : views) {
            assertThat(page).contains("\n## " + view + "\n");
            String section = page.split("\n## " + view + "\n")[1].split("\n## ")[0];
            assertThat(work.csv("select * from " + view + " where false")
                            .strip()
                            .split(","))
                    .allSatisfy(column -> assertThat(section).contains("`" + column + "`"));
        }
        assertThat(blocks("docs/views.md", "sql"))
                .isNotEmpty()
                .allSatisfy(query -> assertThat(work.query(query)).isNotEmpty());
    }
}
