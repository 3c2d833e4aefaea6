package reserves.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;

/** Times a valuation from CSV against {@link PlainJdbc}, whole processes in turn, and fails above the bar. */
public final class ValuationBenchmark {
    private static final double BAR = 2.0;
    private static final String HEAP = "-Xmx512m";
    private static final Path WORK = Path.of("target", "benchmark");

    private ValuationBenchmark() {}

    /** Takes the number of policies and of rounds. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String policies = arguments[0];
        double[] ratios = new double[Integer.parseInt(arguments[1])];
        FileSystemUtils.deleteRecursively(WORK);
        Files.createDirectories(WORK);
        seconds("./reserves", "sample", "--policies", policies, "--out", WORK.toString());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path store = WORK.resolve("store");
        for (int round = 0; round < ratios.length; round++) {
            // With the collector that the launcher picks, so that the ratio compares the programs alone.
            double plain = seconds(
                    java,
                    HEAP,
                    "-XX:+UseParallelGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    PlainJdbc.class.getName(),
                    store.toString(),
                    policies);
            double valuation =
                    seconds("./reserves", "run", WORK.resolve("job.yaml").toString(), "--db", store.toString());
            ratios[round] = valuation / plain;
            System.out.printf(
                    Locale.ROOT,
                    "%s policies: plain JDBC %.1f s, valuation %.1f s, ratio %.2f, store %d bytes a policy%n",
                    policies,
                    plain,
                    valuation,
                    ratios[round],
                    Files.size(store.resolve("reserves.mv.db")) / Long.parseLong(policies));
            FileSystemUtils.deleteRecursively(store);
        }
        FileSystemUtils.deleteRecursively(WORK);
        Arrays.sort(ratios);
        double median = ratios[ratios.length / 2];
        System.out.printf(Locale.ROOT, "Median ratio %.2f; the bar is %.1f%n", median, BAR);
        System.exit(median <= BAR ? 0 : 1);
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
