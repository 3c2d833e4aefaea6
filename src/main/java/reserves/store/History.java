package reserves.store;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who ran one run, with what, and how each attempt went. */
public final class History {
    /** The commit is null for a program that was built outside a checkout. */
    public record Attempt(
            int number,
            String user,
            String host,
            String version,
            @Nullable String commit,
            OffsetDateTime startedAt) {}

    /** A step that has not ended is running, or was cut short. */
    public record Step(
            int attempt,
            String name,
            String status,
            OffsetDateTime startedAt,
            @Nullable OffsetDateTime endedAt) {}

    /** A file or table that the run read, under the job file's key. */
    public record Input(String key, String title, String sha256) {}

    /** The latest step of an unfinished run, with its lines where it counts them. */
    public record Progress(
            String step, @Nullable Long done, @Nullable Long total) {}

    private final Sql sql;
    private final int runId;

    History(Sql sql, int runId) {
        this.sql = sql;
        this.runId = runId;
    }

    public List<Attempt> attempts() {
        return List.of();
    }

    public List<Step> steps() {
        return List.of();
    }

    public List<Input> inputs() {
        return new Runs(sql)
                .settings(runId).stream()
                        .filter(setting -> setting.shown().contains(" #"))
                        .map(setting -> new Input(setting.name(), setting.shown(), setting.exact()))
                        .toList();
    }

    public Optional<Progress> progress() {
        return Optional.empty();
    }
}
