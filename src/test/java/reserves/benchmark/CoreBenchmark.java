package reserves.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import reserves.core.contract.Contract;
import reserves.core.contract.Costs;
import reserves.core.contract.Cover;
import reserves.core.contract.Interest;
import reserves.core.contract.Product;
import reserves.core.contract.Tariff;
import reserves.core.contract.Terms;
import reserves.core.contract.Timing;
import reserves.core.mortality.Makeham;
import reserves.core.mortality.Mortality;
import reserves.core.runoff.GroupOutlook;
import reserves.core.valuation.Group;
import reserves.core.valuation.PolicyValues;
import reserves.core.valuation.UnitValues;

/** The arithmetic alone, for an endowment of 30 years. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CoreBenchmark {
    private final Tariff tariff = new Tariff(
                    new Interest(0.025), Mortality.unisex(new Makeham(0.00022, 0.0000027, 1.124).table()))
            .withCosts(new Costs(0.04, Costs.Base.SUM, 0.025, 0.03, 0.002));
    private final Contract contract = Contract.of(Terms.of(Product.ENDOWMENT, 30, null), 35);
    private final UnitValues unit = contractWithHelperNumbers();
    private final Group group = new Group(tariff.phi());
    private final GroupOutlook outlook = new GroupOutlook();
    private int months;

    static void run() throws RunnerException {
        new Runner(new OptionsBuilder().include(CoreBenchmark.class.getName()).build()).run();
    }

    @Benchmark
    public UnitValues contractWithHelperNumbers() {
        return new UnitValues(Cover.of(contract, tariff), 0.001);
    }

    @Benchmark
    public PolicyValues policyAtABalanceDate() {
        return unit.at(nextTiming(), 100_000_00);
    }

    @Benchmark
    public void policyWithItsGroupSums() {
        Timing timing = nextTiming();
        group.add(
                unit.at(timing, 100_000_00),
                unit.fHelpers().orElseThrow(),
                unit.zones().at(timing.elapsed()).orElseThrow());
        outlook.add(unit, timing, 100_000_00, 1);
    }

    private Timing nextTiming() {
        months = months % 359 + 1;
        return Timing.afterMonths(months, contract.terms());
    }
}
