package at.tarifblick.bench;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.records.UsageRecord;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Population;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;

/** The entry point of {@code ./tarifblick bench}. Each figure is printed beside its baseline, from the same run. */
public final class Bench {
    interface Benchmark {
        void run() throws Exception;
    }

    private Bench() {}

    public static void main(String[] names) throws Exception {
        var all = new LinkedHashMap<String, Benchmark>();
        all.put("rating", RatingBench::run);
        all.put("rate", CommandBench::rate);
        all.put("demo", CommandBench::demo);
        all.put("forecast", ForecastBench::run);
        all.put("import", ImportBench::million);
        all.put("late", ImportBench::lateRecord);
        all.put("live", LiveBench::run);
        all.put("customers", CustomerBench::run);
        all.put("screens", ScreenBench::screens);
        all.put("phone", PhoneBench::run);
        all.put("search", ScreenBench::search);
        all.put("billing", BillingBench::run);
        all.put("payments", PaymentsBench::run);
        all.put("orders", OrdersBench::run);
        all.put("sessions", LoadBench::sessions);
        all.put("large", LoadBench::largeFile);
        if (!all.keySet().containsAll(List.of(names))) {
            System.err.println("The benchmarks are " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        report("%d cores, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (var name : names.length == 0 ? all.keySet() : List.of(names)) {
            report("%n== %s", name);
            all.get(name).run();
        }
        System.exit(0);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void report(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double seconds(Benchmark work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double percentile(List<Double> values, int percent) {
        return values.stream().sorted().toList().get(Math.ceilDiv(values.size() * percent, 100) - 1);
    }

    /** The embedded database, and PostgreSQL where the script could start one. */
    static SequencedMap<String, String> databases() {
        var databases = new LinkedHashMap<>(Map.of("HSQLDB", ""));
        Optional.ofNullable(System.getenv("TARIFBLICK_TEST_POSTGRES"))
                .ifPresent(server -> databases.put("PostgreSQL", server));
        return databases;
    }

    /** With its customers, and a clock at the end of March 2025. */
    static TestPortal portal(String server, Population population) {
        var portal = new TestPortal(TestDatabase.on(server), Map.of());
        portal.clock.set("2025-03-31T23:59:59");
        assertThat(portal.api()
                        .csv("customers", population.customers())
                        .counts()
                        .getFirst())
                .isEqualTo(population.subscribers());
        return portal;
    }

    static Path file(Stream<UsageRecord> records) throws IOException {
        var file = Files.createTempFile("tarifblick-bench", ".csv");
        file.toFile().deleteOnExit();
        try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.print(Line.HEADER);
            records.forEach(record -> out.println(record.asRow()));
        }
        return file;
    }

    /** Returns how many records were rated. */
    static int send(Api api, Path file) throws IOException {
        return api.send("POST", "usage", HttpRequest.BodyPublishers.ofFile(file), "Content-Type", "text/csv")
                .counts()
                .getFirst();
    }
}
