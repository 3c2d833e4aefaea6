package reserves.input.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Names;
import reserves.input.database.SourceDatabase;
import reserves.input.portfolio.Mapping;
import reserves.input.portfolio.Portfolio;
import reserves.input.portfolio.PortfolioRows;
import reserves.input.tabular.FileOptions;

/** Reads where a valuation's policies come from. */
final class PortfolioSetting {
    private static final Pattern TABLE_NAME =
            Pattern.compile("([\\p{L}_][\\p{L}\\w$#]*|\"[^\"]+\")(\\.([\\p{L}_][\\p{L}\\w$#]*|\"[^\"]+\")){0,2}");
    private static final Pattern RELATIVE_H2 = Pattern.compile("jdbc:h2:(?:file:)?(\\.\\.?/[^;]*)(.*)", Pattern.DOTALL);

    private PortfolioSetting() {}

    /** The environment gives a variable's value, or null. */
    static PortfolioSource read(
            Setting portfolio, Set<String> tariffs, Function<String, @Nullable String> environment) {
        if (!portfolio.isMap()) {
            throw portfolio.error("needs a key below it, as in 'portfolio: {file: portfolio.csv}'");
        }
        portfolio.allowOnly(FileSetting.keysAnd("run", "jdbc", "columns", "values", "defaults"));
        List<String> sources = Stream.of("file", "run", "jdbc")
                .filter(key -> portfolio.find(key).isPresent())
                .toList();
        if (sources.size() > 1) {
            throw portfolio.error("has both '" + sources.get(0) + "' and '" + sources.get(1) + "'; keep one");
        }
        if (sources.contains("run")) {
            if (portfolio.entries().size() > 1) {
                throw portfolio.error("a stored run's policies have been read already; keep 'run' alone");
            }
            return new PortfolioSource.FromRun(RunReference.of(portfolio.require("run", "year-end")));
        }
        FileOptions options = FileSetting.options(portfolio, Mapping.COLUMNS);
        Mapping mapping =
                new Mapping(texts(portfolio, "columns"), values(portfolio), texts(portfolio, "defaults"), tariffs);
        InputFile file = portfolio
                .find("jdbc")
                .map(jdbc -> extract(jdbc, environment))
                .orElseGet(() ->
                        InputFile.of(portfolio.require("file", "portfolio.csv").file()));
        Portfolio found = new Portfolio(file, options, mapping);
        try (PortfolioRows rows = found.open()) {
            if (rows.isAtEnd()) {
                throw new InputException(file.toString(), "has headings but no policies; check the extract");
            }
        }
        return new PortfolioSource.FromFile(found);
    }

    private static Map<String, Setting> byColumn(Setting portfolio, String key) {
        return portfolio
                .find(key)
                .map(columns -> {
                    columns.allowOnly(Mapping.COLUMNS.toArray(String[]::new));
                    return columns.entries();
                })
                .orElse(Map.of());
    }

    private static Map<String, String> texts(Setting portfolio, String key) {
        Map<String, String> texts = new HashMap<>();
        byColumn(portfolio, key)
                .forEach((column, text) -> texts.put(column, text.text().strip()));
        return texts;
    }

    private static Map<String, Map<String, String>> values(Setting portfolio) {
        Map<String, Map<String, String>> values = new HashMap<>();
        byColumn(portfolio, "values").forEach((column, codes) -> {
            Map<String, String> own = new HashMap<>();
            codes.entries().forEach((theirs, ours) -> {
                String code = ours.isEmpty() ? "" : ours.text().strip();
                if (!code.equals(own.computeIfAbsent(Names.loose(theirs), first -> code))) {
                    throw ours.error("differs from another code only in case or spacing, which do not count; keep one");
                }
            });
            values.put(column, own);
        });
        return values;
    }

    private static InputFile extract(Setting jdbc, Function<String, @Nullable String> environment) {
        jdbc.allowOnly("url", "user", "password-env", "query", "table", "driver-jar");
        if (jdbc.find("query").isPresent() == jdbc.find("table").isPresent()) {
            throw jdbc.error("needs either 'query' or 'table'; give one of them");
        }
        String query = jdbc.find("query").map(Setting::datedText).orElseGet(() -> {
            Setting table = jdbc.require("table", "policies");
            if (!TABLE_NAME.matcher(table.text()).matches()) {
                throw table.error("is no table's name; put it in double quotes, or use 'query'");
            }
            return "SELECT * FROM " + table.text();
        });
        String password = jdbc.find("password-env")
                .map(name -> {
                    String value = environment.apply(name.text());
                    if (value == null) {
                        // The name is not repeated, since it may be the password itself.
                        throw name.error(
                                "names no variable of the environment; give the variable's name here, and export it with the password");
                    }
                    return value;
                })
                .orElse(null);
        return new SourceDatabase(
                        jdbc.place(),
                        url(jdbc.require("url", "jdbc:postgresql://host/database")),
                        jdbc.find("user").map(Setting::text).orElse(null),
                        password,
                        jdbc.find("driver-jar").stream()
                                .flatMap(jars -> jars.items().stream())
                                .map(Setting::file)
                                .toList())
                .extract(query);
    }

    /** H2's file is a path like any other. */
    private static String url(Setting url) {
        Matcher relative = RELATIVE_H2.matcher(url.text().strip());
        return relative.matches()
                ? "jdbc:h2:file:"
                        + url.folder()
                                .resolve(relative.group(1))
                                .toAbsolutePath()
                                .normalize() + relative.group(2)
                : url.text().strip();
    }
}
