package reserves.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import reserves.input.portfolio.Recognition;
import reserves.testing.Child;
import reserves.testing.Workspace;

/** Times whole processes in turn, compares each with its yardstick of the same round, and fails above a bar. */
public final class Benchmarks {
    private record Bar(String timed, String yardstick, double ratio) {}

    private static final String HEAP = "-Xmx512m";
    private static final Path WORK = Path.of("target", "benchmark");
    private static final Path STORE = WORK.resolve("store");
    private static final String PLAIN = "plain JDBC";
    private static final String VALUATION = "valuation";
    private static final String LOAD = "load";
    private static final String LOAD_WITHOUT_RECOGNITION = "load without recognising formats";

    /** The jobs that build on the valuation, by name, with their keys. */
    private static final Map<String, String> JOBS = new TreeMap<>(Map.of(
            "surplus by policy",
            Workspace.read(Path.of("jobs/book-surplus.yaml")).replaceAll("(?m)^(name|base): .*$", ""),
            "50 flat rates",
            revaluation(i -> "interest: " + i * 8 + "e-4"),
            "50 mixed scenarios",
            revaluation(i -> "interest: " + i * 8 + "e-4"
                    + List.of(
                                    "",
                                    ", years: 15, only-lower: true",
                                    ", premiums: repriced",
                                    ", years: 30",
                                    ", mortality-factor: 0.9")
                            .get(i % 5))));

    private static final List<Bar> BARS = Stream.concat(
                    Stream.of(new Bar(VALUATION, PLAIN, 2), new Bar(LOAD, LOAD_WITHOUT_RECOGNITION, 1.1)),
                    JOBS.keySet().stream().map(job -> new Bar(job, VALUATION, 1)))
            .toList();

    private Benchmarks() {}

    private static String revaluation(IntFunction<String> scenario) {
        return IntStream.range(0, 50)
                .mapToObj(i -> "  - {name: s" + i + ", " + scenario.apply(i) + "}\n")
                .collect(Collectors.joining("", "job: revaluation\ndetail: totals\nscenarios:\n", ""));
    }

    /** Takes the number of policies and of rounds. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String policies = arguments[0];
        FileSystemUtils.deleteRecursively(WORK);
        Files.createDirectories(WORK);
        seconds("./reserves", "sample", "--policies", policies, "--out", WORK.toString());
        List<Map<String, Double>> rounds = new ArrayList<>();
        for (int round = 0; round < Integer.parseInt(arguments[1]); round++) {
            rounds.add(round(policies));
        }
        FileSystemUtils.deleteRecursively(WORK);
        boolean met = true;
        for (Bar bar : BARS) {
            double median = rounds.stream()
                    .mapToDouble(round -> round.get(bar.timed()) / round.get(bar.yardstick()))
                    .sorted()
                    .toArray()[rounds.size() / 2];
            System.out.printf(
                    Locale.ROOT,
                    "%s to %s: median ratio %.2f; the bar is %.1f%n",
                    bar.timed(),
                    bar.yardstick(),
                    median,
                    bar.ratio());
            met &= median <= bar.ratio();
        }
        System.exit(met ? 0 : 1);
    }

    private static Map<String, Double> round(String policies) throws IOException, InterruptedException {
        Map<String, Double> times = new LinkedHashMap<>();
        // With the collector that the launcher picks, so that the ratio compares the programs alone.
        times.put(
                PLAIN,
                seconds(
                        Child.java(),
                        HEAP,
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PlainJdbc.class.getName(),
                        STORE.toString(),
                        policies));
        times.put(VALUATION, run(WORK.resolve("job.yaml")));
        times.put(LOAD, loadSeconds());
        times.put(LOAD_WITHOUT_RECOGNITION, times.get(LOAD) - Recognition.extraSeconds(WORK.resolve("portfolio.csv")));
        long bytes = Files.size(STORE.resolve("reserves.mv.db")) / Long.parseLong(policies);
        for (Map.Entry<String, String> job : JOBS.entrySet()) {
            times.put(
                    job.getKey(),
                    run(Files.writeString(WORK.resolve("next.yaml"), "name: next\nbase: sample\n" + job.getValue())));
        }
        times.forEach((name, seconds) -> System.out.printf(Locale.ROOT, "%s %.1f s, ", name, seconds));
        System.out.println("valuation's store " + bytes + " bytes a policy");
        FileSystemUtils.deleteRecursively(STORE);
        return times;
    }

    private static double loadSeconds() {
        return new Workspace(WORK.toAbsolutePath())
                        .asOwner(
                                "SELECT DATEDIFF(MILLISECOND, start_time, end_time) FROM batch_step_execution WHERE step_name = 'load'")
                / 1000.0;
    }

    private static double run(Path job) throws IOException, InterruptedException {
        return seconds("./reserves", "run", job.toString(), "--db", STORE.toString());
    }

    private static double seconds(String... command) throws IOException, InterruptedException {
        Path log = WORK.resolve("output.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("JAVA_OPTS", HEAP);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
