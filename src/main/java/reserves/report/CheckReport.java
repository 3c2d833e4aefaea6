package reserves.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reserves.input.Reading;
import reserves.input.Wording;
import reserves.input.job.JobSpec;
import reserves.input.job.PortfolioSource;
import reserves.input.job.TariffSpec;
import reserves.input.job.ValuationSpec;
import reserves.input.portfolio.Portfolio;
import reserves.jobs.valuation.PortfolioCheck;
import reserves.jobs.valuation.PortfolioCheck.Fate;
import reserves.jobs.valuation.PortfolioCheck.Finding;
import tools.jackson.core.JsonGenerator;

/** What {@code check} prints. */
public final class CheckReport {
    private static final double HIGHEST_USUAL_INTEREST = 0.06;
    private static final int OLD_AGE = 60;

    private final JobSpec spec;
    private final List<Reading> readings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final @Nullable PortfolioCheck portfolio;

    /** Reads the whole portfolio, if the job has one. */
    public CheckReport(JobSpec spec) {
        this.spec = spec;
        if (spec instanceof ValuationSpec valuation
                && valuation.portfolio() instanceof PortfolioSource.FromFile source) {
            portfolio = new PortfolioCheck(valuation, source.portfolio());
            readings.add(portfolio.reading());
            notePortfolio(source.portfolio(), portfolio);
        } else {
            portfolio = null;
        }
        spec.readings().stream().distinct().forEach(readings::add);
        if (spec instanceof ValuationSpec valuation) {
            valuation.tariffs().forEach(this::noteTariff);
        }
    }

    private void notePortfolio(Portfolio file, PortfolioCheck check) {
        if (!file.ignoredColumns().isEmpty()) {
            notes.add("Columns ignored: " + String.join(", ", file.ignoredColumns()));
        }
        if (check.rows(Fate.VALUED) == 0) {
            notes.add("No policy would be valued; check the balance date.");
        }
        if (file.source().lacksLastLineEnd()) {
            notes.add(
                    "The portfolio's last line has no line end. If the file was cut off, compare the totals with its source.");
        }
    }

    private void noteTariff(TariffSpec tariff) {
        double rate = tariff.tariff().interest().rate();
        if (rate > HIGHEST_USUAL_INTEREST) {
            notes.add("Tariff " + tariff.name() + " has the unusually high interest " + Wording.perCent(rate) + ".");
        }
        Stream.of(tariff.mortality().male(), tariff.mortality().female())
                .flatMap(table -> table.table().rates().stream())
                .filter(q -> q.kind().isProbability() && q.age() >= OLD_AGE && q.value() == 0)
                .findFirst()
                .ifPresent(q ->
                        notes.add("In a table of tariff " + tariff.name() + " nobody dies at age " + q.age() + "."));
    }

    public long rejected() {
        return portfolio == null ? 0 : portfolio.rows(Fate.REJECTED);
    }

    /** Whether a run would be refused for its rejected rows. */
    public boolean isRefused() {
        return spec instanceof ValuationSpec valuation && rejected() > valuation.maxRejected();
    }

    /** CSV has the faults alone. */
    public void print(Format format, PrintWriter out) {
        Table totals = Table.of(
                        "totals",
                        portfolio == null
                                ? List.<Map.Entry<PortfolioCheck.Part, PortfolioCheck.Count>>of()
                                : portfolio.totals().entrySet())
                .key("fate", "Would be", total -> Wording.word(total.getKey().fate()))
                .currency(total -> total.getKey().currency())
                .count("rows", "Rows", total -> total.getValue().rows())
                .count(
                        "policies",
                        "Policies",
                        total -> total.getKey().fate() == Fate.REJECTED
                                ? null
                                : total.getValue().policies())
                .money("sum_insured", "Sum insured", total -> total.getValue().sumInsured())
                .titled("Control totals");
        Table faults = findings("faults", portfolio == null ? List.of() : portfolio.faults())
                .titled("Faults");
        List<Table> tables = List.of(
                totals,
                faults,
                findings("warnings", portfolio == null ? List.of() : portfolio.warnings())
                        .titled("Warnings"));
        switch (format) {
            case CSV -> faults.printCsv(out);
            case JSON -> printJson(tables, out);
            case TABLE -> printText(tables, out);
        }
    }

    private static Table.Builder<Finding> findings(String name, List<Finding> findings) {
        return Table.of(name, findings)
                .count("rows", "Rows", Finding::rows)
                .text(
                        "first_lines",
                        "First lines",
                        finding -> finding.firstLines().stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(" ")))
                .key("field", "Field", Finding::field)
                .text("reason", "On the first", Finding::example);
    }

    private void printText(List<Table> tables, PrintWriter out) {
        for (Reading reading : readings) {
            out.println(Text.printable(reading.file() + ": " + reading.facts().get(0)));
            List<String> facts = reading.facts().subList(1, reading.facts().size());
            // A column that is read as it stands has its bare name.
            Map<Boolean, List<String>> plain =
                    facts.stream().collect(Collectors.partitioningBy(fact -> fact.matches("\\w+")));
            if (!plain.getOrDefault(true, List.of()).isEmpty()) {
                out.println("  " + String.join(", ", plain.getOrDefault(true, List.of())));
            }
            plain.getOrDefault(false, List.of()).forEach(fact -> out.println("  " + Text.printable(fact)));
        }
        tables.forEach(table -> table.printText(out));
        out.println();
        notes.forEach(note -> out.println(Text.printable(note)));
        String rows = Text.count(rejected()) + (rejected() == 1 ? " rejected row" : " rejected rows");
        out.println(Text.printable(spec.name())
                + (isRefused()
                        ? " would be refused for " + rows + "; mend them, or raise max-rejected."
                        : " is ready to run" + (rejected() > 0 ? ", with " + rows + "." : "."))
                + " Nothing was stored.");
    }

    private void printJson(List<Table> tables, PrintWriter out) {
        try (JsonGenerator json = Json.open(out)) {
            json.writeStartObject();
            Json.field(json, "name", spec.name());
            Json.field(json, "ready", !isRefused());
            Json.field(json, "policies", portfolio == null ? null : portfolio.rows(Fate.VALUED));
            Json.field(json, "rejected", rejected());
            json.writeArrayPropertyStart("files");
            for (Reading reading : readings) {
                json.writeStartObject();
                Json.field(json, "file", reading.file());
                Json.texts(json, "reading", reading.facts());
                json.writeEndObject();
            }
            json.writeEndArray();
            tables.forEach(table -> table.writeJson(json));
            Json.texts(json, "notes", notes);
            json.writeEndObject();
        }
        out.println();
    }
}
