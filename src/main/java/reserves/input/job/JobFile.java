package reserves.input.job;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import reserves.input.BadValue;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Values;
import reserves.input.Wording;
import reserves.input.portfolio.PortfolioFile;

/** Reads a job file. */
public final class JobFile {
    private static final String TARIFFS = "tariffs";

    private JobFile() {}

    /** Reads the job and its tables. {@code last-year-end} and the like count back from {@code today}. */
    public static ValuationSpec read(Path path, List<KeyOverride> overrides, LocalDate today) {
        Setting job = YamlFile.read(path, "");
        for (KeyOverride override : overrides) {
            job = override.applyTo(override.key().startsWith(TARIFFS + ".") ? withTariffsInline(job) : job);
        }
        job.find("job").ifPresent(kind -> oneOf(kind, "valuation"));
        job.allowOnly("name", "job", "date", "portfolio", "max-rejected", "day-count", "methods", TARIFFS);
        job.require("job", "valuation");
        job.find("day-count").ifPresent(dayCount -> oneOf(dayCount, "30/360"));
        return new ValuationSpec(
                name(job.require("name", "year-end")),
                job.require("date", "2025-12-31").as(text -> date(text, today)),
                portfolio(job.require("portfolio", "{file: portfolio.csv}")),
                job.find("max-rejected")
                        .map(max -> max.as(text -> Values.wholeNumber(text, Integer.MAX_VALUE)))
                        .orElse(0),
                job.find("methods").flatMap(JobFile::tolerance).orElse(null),
                new TariffReader().read(withTariffsInline(job).require(TARIFFS, "tariffs.yaml")));
    }

    private static Setting withTariffsInline(Setting job) {
        return job.find(TARIFFS)
                .filter(tariffs -> !tariffs.isMap())
                .map(tariffs -> job.with(TARIFFS, YamlFile.read(tariffs.file(), TARIFFS)))
                .orElse(job);
    }

    private static void oneOf(Setting setting, String... known) {
        if (!List.of(known).contains(setting.text())) {
            throw setting.error(Wording.quote(setting.text()) + " is not available; "
                    + Wording.choose(setting.text(), List.of(known)));
        }
    }

    private static String name(Setting name) {
        if (name.text().matches("\\d+")) {
            throw name.error(
                    "digits alone would be taken for a run id; add a word, as in 'year-end-" + name.text() + "'");
        }
        return name.text();
    }

    private static LocalDate date(String text, LocalDate today) throws BadValue {
        LocalDate monthStart = today.withDayOfMonth(1);
        return switch (text) {
            case "last-month-end" -> monthStart.minusDays(1);
            case "last-quarter-end" ->
                monthStart.minusMonths((today.getMonthValue() - 1) % 3).minusDays(1);
            case "last-year-end" -> today.withDayOfYear(1).minusDays(1);
            default -> {
                if (!Character.isDigit(text.charAt(0))) {
                    throw new BadValue(
                            text, "is not a date; write 2025-12-31, last-month-end, last-quarter-end or last-year-end");
                }
                yield Values.date(text);
            }
        };
    }

    private static PortfolioSource portfolio(Setting portfolio) {
        if (!portfolio.isMap()) {
            throw portfolio.error("needs a key below it, as in 'portfolio: {file: portfolio.csv}'");
        }
        portfolio.allowOnly("file", "run");
        Optional<Setting> run = portfolio.find("run");
        if (run.isPresent()) {
            if (portfolio.find("file").isPresent()) {
                throw portfolio.error("has both 'file' and 'run'; keep one");
            }
            return new PortfolioSource.FromRun(run.get().text());
        }
        InputFile file = InputFile.of(portfolio.require("file", "portfolio.csv").file());
        try (PortfolioFile rows = PortfolioFile.open(file)) {
            if (rows.next() == null) {
                throw new InputException(file.toString(), "has headings but no policies; check the extract");
            }
            return new PortfolioSource.FromFile(file, rows.ignoredColumns());
        }
    }

    private static Optional<Double> tolerance(Setting methods) {
        methods.allowOnly("tolerance");
        return methods.find("tolerance")
                .map(tolerance -> tolerance.as(text -> {
                    double share = Values.rate(text);
                    if (share <= 0 || share >= 1) {
                        throw new BadValue(
                                text, "is not between 0 and 1; it is a share of the sum insured, such as 0.001");
                    }
                    return share;
                }));
    }
}
