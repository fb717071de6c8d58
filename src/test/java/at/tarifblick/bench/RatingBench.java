package at.tarifblick.bench;

import at.tarifblick.Sheets;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.support.Population;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The month function on prepared records, explanations included. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
@OperationsPerInvocation(RatingBench.RECORDS)
public class RatingBench {
    static final int RECORDS = 30_000;

    private final Map<MonthTerms, List<Usage>> months = new LinkedHashMap<>();

    private final Map<MonthTerms, List<Usage>> withPacks = new LinkedHashMap<>();

    static void run() throws RunnerException {
        for (var run : new Runner(new OptionsBuilder()
                        .include(RatingBench.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            Bench.report(
                    "%-16s %,.0f ± %,.0f records a second",
                    run.getPrimaryResult().getLabel(),
                    run.getPrimaryResult().getScore(),
                    run.getPrimaryResult().getScoreError());
        }
    }

    @Setup
    public void prepare() {
        var population = new Population(100);
        population
                .usage(Sheets.MARCH, RECORDS)
                .collect(Collectors.groupingBy(
                        UsageRecord::subscriber, Collectors.mapping(UsageRecord::usage, Collectors.toList())))
                .forEach((number, records) -> months.put(population.termsOf(number, Sheets.MARCH), records));
        var march = YearMonth.of(2026, 3);
        var extras = Sheets.SAMPLES
                .find("sample-light", march)
                .orElseThrow()
                .refills()
                .extras();
        var light = new Contract(
                "sample-light",
                march.minusMonths(2).atDay(1),
                null,
                extras.stream()
                        .<ContractEvent>map(
                                pack -> new ContractEvent.PackBooked(BillingTime.startOf(march.atDay(10)), pack))
                        .toList());
        population
                .usage(march, RECORDS)
                .collect(Collectors.groupingBy(
                        UsageRecord::subscriber, Collectors.mapping(UsageRecord::usage, Collectors.toList())))
                .forEach((number, records) ->
                        withPacks.put(Sheets.SAMPLES.terms(light, march).orElseThrow(), records));
    }

    /** On sample-light, with its add-on and its pass. */
    @Benchmark
    public void ratingWithPacks(Blackhole results) {
        withPacks.forEach((terms, records) -> results.consume(RatedMonth.of(terms, records)));
    }

    @Benchmark
    public void rating(Blackhole results) {
        months.forEach((terms, records) -> results.consume(RatedMonth.of(terms, records)));
    }

    /** The baseline. */
    @Benchmark
    public void sortingAlone(Blackhole results) {
        months.values()
                .forEach(records -> results.consume(
                        records.stream().sorted(Usage.RATING_ORDER).toList()));
    }
}
