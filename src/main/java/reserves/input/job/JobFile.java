package reserves.input.job;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a job file. */
public final class JobFile {
    static final String TARIFFS = "tariffs";

    private JobFile() {}

    /** Reads the job and its small inputs. {@code last-year-end} and the like count back from {@code today}. */
    public static JobSpec read(
            Path path, List<KeyOverride> overrides, LocalDate today, Function<String, @Nullable String> environment) {
        Setting job = YamlFile.read(path, "");
        for (KeyOverride override : overrides) {
            job = override.applyTo(override.key().startsWith(TARIFFS + ".") ? withTariffsInline(job) : job);
        }
        String kind = job.requireSpelled("job", "valuation")
                .oneOf("valuation", "revaluation", "run-off", "movement", "surplus", "disability", "decomposition");
        String name = name(job.requireSpelled("name", "year-end"));
        return switch (kind) {
            case "revaluation" -> RevaluationSpec.read(name, job);
            case "run-off" -> RunOffSpec.read(name, job);
            case "movement" -> MovementSpec.read(name, job);
            case "surplus" -> SurplusSpec.read(name, job);
            case "disability" -> DisabilitySpec.read(name, job);
            case "decomposition" -> DecompositionSpec.read(name, job);
            default -> ValuationReader.read(name, job, today, environment);
        };
    }

    static Setting withTariffsInline(Setting job) {
        return job.find(TARIFFS)
                .filter(tariffs -> !tariffs.isMap())
                .map(tariffs -> job.with(TARIFFS, YamlFile.read(tariffs.file(), TARIFFS)))
                .orElse(job);
    }

    private static String name(Setting name) {
        if (name.text().matches("\\d+")) {
            throw name.error(
                    "digits alone would be taken for a run id; add a word, as in 'year-end-" + name.text() + "'");
        }
        return name.text();
    }
}
