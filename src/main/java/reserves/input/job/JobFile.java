package reserves.input.job;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import reserves.core.contract.DayCount;
import reserves.core.valuation.PremiumTolerance;
import reserves.input.BadValue;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.Values;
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
        job.find("job").ifPresent(kind -> kind.oneOf("valuation"));
        job.allowOnly(
                "name",
                "job",
                "date",
                "portfolio",
                "max-rejected",
                "day-count",
                "methods",
                "premium-tolerance",
                TARIFFS);
        job.require("job", "valuation");

        return new ValuationSpec(
                name(job.require("name", "year-end")),
                job.require("date", "2025-12-31").as(text -> date(text, today)),
                job.find("day-count").map(JobFile::dayCount).orElse(DayCount.THIRTY_360),
                portfolio(job.require("portfolio", "{file: portfolio.csv}")),
                job.find("max-rejected")
                        .map(max -> max.as(text -> Values.wholeNumber(text, Integer.MAX_VALUE)))
                        .orElse(0),
                job.find("methods").flatMap(JobFile::tolerance).orElse(null),
                job.find("premium-tolerance")
                        .map(setting -> setting.as(JobFile::premiumTolerance))
                        .orElse(PremiumTolerance.DEFAULT),
                TariffReader.readAll(withTariffsInline(job).require(TARIFFS, "tariffs.yaml")));
    }

    static Setting withTariffsInline(Setting job) {
        return job.find(TARIFFS)
                .filter(tariffs -> !tariffs.isMap())
                .map(tariffs -> job.with(TARIFFS, YamlFile.read(tariffs.file(), TARIFFS)))
                .orElse(job);
    }

    private static DayCount dayCount(Setting setting) {
        return DayCount.ofCode(setting.oneOf(
                Arrays.stream(DayCount.values()).map(DayCount::code).toArray(String[]::new)));
    }

    private static PremiumTolerance premiumTolerance(String text) throws BadValue {
        if (!text.endsWith("%")) {
            return new PremiumTolerance(Values.cents(text), 0);
        }
        double share = Values.rate(text);
        if (share < 0) {
            throw new BadValue(text, "is negative; write an amount such as 1.00, or a percentage such as 0.5%");
        }
        return new PremiumTolerance(0, share);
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

    static Optional<Double> tolerance(Setting methods) {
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
