package reserves.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import reserves.web.Site;
import tools.jackson.databind.JsonNode;

/** Times each page of the browser on a small store and on a large one, and fails where the large takes too long. */
final class PageBenchmark {
    /** A served store, with the route of each page for each round. */
    private record Served(Site site, Map<String, IntFunction<String>> routes) {}

    private static final int SMALL = 10_000;
    private static final int ROWS_REJECTED = 3;
    private static final double BAR = 3;
    private static final int WARM_UP_ROUNDS = 30;
    private static final int ROUNDS = 31;
    private static final Path WORK = Bench.WORK.resolve("pages");

    /** Runs 4 to 6, after the two valuations and their movement. */
    private static final List<String> JOBS_ON_THE_FIRST = List.of(
            "job: revaluation\ndetail: policies\nscenarios: [{name: low, interest: 1%}, {name: high, interest: 3%}]\n",
            "job: surplus\ndetail: policies\nlapse-factors: [1, 2]\nexperience: {interest: 0.03, lapses: [0.03]}\n",
            "job: run-off\nyears: 20\n");

    private PageBenchmark() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        List<Integer> sizes = List.of(SMALL, bench.policies);
        FileSystemUtils.deleteRecursively(WORK);
        List<Process> servers = new ArrayList<>();
        try {
            for (int index = 0; index < sizes.size(); index++) {
                build(WORK.resolve("book-" + index), sizes.get(index));
            }
            List<Served> stores = new ArrayList<>();
            for (int index = 0; index < sizes.size(); index++) {
                Process server = reserves(WORK.resolve("book-" + index), "serve", "--port", "0")
                        .start();
                servers.add(server);
                Site site = new Site(requireNonNull(server.inputReader().readLine(), "serve did not start"));
                stores.add(new Served(site, routes(site)));
            }
            bench.bar("the large store to the small, on the worst page", worstRatio(sizes, stores), BAR);
        } finally {
            for (Process server : servers) {
                server.destroy();
                server.waitFor();
            }
            FileSystemUtils.deleteRecursively(WORK);
        }
    }

    private static ProcessBuilder reserves(Path book, String... arguments) {
        List<String> command = new ArrayList<>(List.of("./reserves"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--db", book.resolve("store").toString()));
        ProcessBuilder process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().put("JAVA_OPTS", "-Xmx512m");
        return process;
    }

    private static void execute(Path book, String... arguments) throws IOException, InterruptedException {
        Path log = Files.createDirectories(book).resolve("log.txt");
        int exit = reserves(book, arguments)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        if (exit != 0 && exit != ROWS_REJECTED) {
            throw new IllegalStateException(
                    "Failed: reserves " + String.join(" ", arguments) + "\n" + Files.readString(log));
        }
    }

    /** Gives one row in twenty an unknown tariff or product, so that the rejected rows grow with the book too. */
    private static void spoil(Path portfolio) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(portfolio));
        for (int line = 20; line < lines.size(); line += 20) {
            lines.set(line, lines.get(line).replaceFirst(line % 40 == 0 ? "^[^,]*," : "^[^,]*,[^,]*,", "$0unknown-"));
        }
        Files.write(portfolio, lines);
    }

    private static void build(Path book, int policies) throws IOException, InterruptedException {
        execute(book, "sample", "--policies", String.valueOf(policies), "--two-years", "--out", book.toString());
        spoil(book.resolve("portfolio.csv"));
        execute(book, "run", book.resolve("job.yaml").toString(), "--set", "max-rejected=" + policies);
        for (String job : List.of("next-job.yaml", "movement.yaml")) {
            execute(book, "run", book.resolve(job).toString());
        }
        for (String keys : JOBS_ON_THE_FIRST) {
            execute(
                    book,
                    "run",
                    Files.writeString(book.resolve("more.yaml"), "name: more\nbase: 1\n" + keys)
                            .toString());
        }
    }

    /** Each round asks for another policy, from all over the book, so that no cache of the last answer helps. */
    private static Map<String, IntFunction<String>> routes(Site site) {
        JsonNode largest = site.json("/api/runs/1/groups?product=endowment")
                .get("groups")
                .valueStream()
                .max(Comparator.comparingInt(group -> group.get("policies").asInt()))
                .orElseThrow();
        String group = "/runs/1/group?tariff=" + largest.get("tariff").asString() + "&product=endowment&elapsed_years="
                + largest.get("elapsed_years");
        int fullPages = Math.max(1, largest.get("policies").asInt() / 50);
        List<String> ids = IntStream.range(0, WARM_UP_ROUNDS + ROUNDS)
                .mapToObj(round -> site.json("/api" + group + "&page=" + (1 + round * 37 % fullPages))
                        .get("policies"))
                .flatMap(JsonNode::valueStream)
                .map(policy -> policy.get("policy_id").asString())
                .toList();
        IntFunction<String> policy = round -> Site.encoded(ids.get(round * 51 % ids.size()));
        Map<String, IntFunction<String>> routes = new LinkedHashMap<>();
        Stream.of(
                        "/runs",
                        "/runs/1",
                        "/runs/2",
                        "/runs/3",
                        "/runs/4",
                        "/runs/5",
                        "/runs/6",
                        "/runs/1/groups",
                        "/runs/1/rejections",
                        "/runs/1/assumptions",
                        "/runs/1/provenance",
                        "/runs/1/downloads",
                        "/runs/1/report.html",
                        "/compare",
                        "/compare?a=1&b=2",
                        "/compare?a=4&b=4",
                        "/api/runs/1",
                        "/api/runs/3")
                .forEach(route -> routes.put(route, round -> route));
        routes.put("a group's first page", round -> group);
        routes.put("its last full page", round -> group + "&page=" + fullPages);
        routes.put("a policy", round -> "/runs/1/policy?id=" + policy.apply(round));
        routes.put("a policy, revalued", round -> "/runs/4/policy?id=" + policy.apply(round));
        routes.put("a policy in a movement", round -> "/runs/3/policy?id=" + policy.apply(round));
        routes.put("a policy's history", round -> "/policies?id=" + policy.apply(round + 1));
        routes.put("a search in vain", round -> "/policies?id=absent-" + round);
        return routes;
    }

    /** The stores take turns page by page, so that both meet the same load on the machine. */
    private static double worstRatio(List<Integer> sizes, List<Served> stores) {
        Map<String, double[][]> times = new LinkedHashMap<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            for (String page : stores.get(0).routes().keySet()) {
                for (int store = 0; store < stores.size(); store++) {
                    // The rounds that count overwrite those that warm up.
                    times.computeIfAbsent(page, first -> new double[2][ROUNDS])[store][round % ROUNDS] = millis(
                            stores.get(store).site(),
                            stores.get(store).routes().get(page).apply(round));
                }
            }
        }
        System.out.printf(Locale.ROOT, "%-26s %,12d %,12d  %s%n", "Median, ms", sizes.get(0), sizes.get(1), "Ratio");
        double worst = 0;
        for (Map.Entry<String, double[][]> page : times.entrySet()) {
            double small = median(page.getValue()[0]);
            double large = median(page.getValue()[1]);
            worst = Math.max(worst, large / small);
            System.out.printf(Locale.ROOT, "%-26s %12.1f %12.1f  %5.2f%n", page.getKey(), small, large, large / small);
        }
        return worst;
    }

    private static double millis(Site site, String route) {
        long start = System.nanoTime();
        int status = site.get(route).statusCode();
        double millis = (System.nanoTime() - start) / 1e6;
        if (status != (route.contains("absent") ? 404 : 200)) {
            throw new IllegalStateException(route + " answered " + status);
        }
        return millis;
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
