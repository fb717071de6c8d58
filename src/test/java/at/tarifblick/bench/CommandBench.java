package at.tarifblick.bench;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.support.Jar;
import at.tarifblick.support.Population;
import at.tarifblick.support.TestDatabase;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Whole processes, from start to answer. */
public final class CommandBench {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int ROUNDS = 11;

    private CommandBench() {}

    /** The baseline's process: it only reads the file, with the same library. */
    public static void main(String[] file) throws IOException {
        try (var rows = CsvReader.builder().ofCsvRecord(Path.of(file[0]))) {
            System.out.println(
                    rows.stream().mapToLong(row -> row.getFields().size()).sum());
        }
    }

    static void rate() throws Exception {
        var population = new Population(5000);
        var large = Bench.file(population.usage(Sheets.MARCH, 1_000_000)).toString();
        var small = Bench.file(population.usage(Sheets.MARCH, 20)).toString();
        var library = Path.of(CsvReader.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        var reading = new ArrayList<Double>();
        var rating = new ArrayList<Double>();
        var starting = new ArrayList<Double>();
        // In turns, so that the machine's changing speed bears on all alike.
        for (int round = 0; round < ROUNDS; round++) {
            reading.add(seconds(
                    JAVA,
                    "-cp",
                    "target/test-classes" + File.pathSeparator + library,
                    CommandBench.class.getName(),
                    large));
            rating.add(seconds("./tarifblick", "rate", "--json", "--tariff", Sheets.LIWEST, large));
            starting.add(seconds("./tarifblick", "rate", "--json", "--tariff", Sheets.LIWEST, small));
        }
        Bench.report(
                "A million rows: %.2f s; only reading them %.2f s; %.1f ×",
                median(rating), median(reading), median(rating) / median(reading));
        Bench.report("20 rows: %.2f s", median(starting));
    }

    /** Beside release 1, if {@code TARIFBLICK_BENCH_RELEASE} names its jar. */
    static void demo() throws Exception {
        var commands = new LinkedHashMap<String, List<String>>();
        var script = Path.of("tarifblick").toAbsolutePath().toString();
        commands.put("demo", List.of(script, "demo"));
        commands.put("serve", List.of(script, "serve"));
        commands.put("serve, from the jar alone", List.of(JAVA, "-XX:+UseG1GC", "-jar", Jar.FILE.toString(), "serve"));
        Optional.ofNullable(System.getenv("TARIFBLICK_BENCH_RELEASE"))
                .ifPresent(
                        jar -> commands.put("serve of release 1", List.of(JAVA, "-XX:+UseG1GC", "-jar", jar, "serve")));
        var times = new LinkedHashMap<String, List<Double>>();
        for (int round = 0; round < 3; round++) {
            for (var command : commands.entrySet()) {
                try (var empty = TestDatabase.on("");
                        var portal = new Jar(
                                empty.folder(),
                                Map.of("SERVER_ADDRESS", "127.0.0.1"),
                                Stream.concat(command.getValue().stream(), Stream.of("--port", "0"))
                                        .toList())) {
                    times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                            .add(Bench.seconds(portal::api));
                }
            }
        }
        times.forEach(
                (name, seconds) -> Bench.report("%s, on an empty folder: ready in %.1f s", name, median(seconds)));
    }

    private static double seconds(String... command) throws Exception {
        var process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        return Bench.seconds(() -> assertThat(process.start().waitFor()).isZero());
    }

    private static double median(List<Double> times) {
        return Bench.percentile(times, 50);
    }
}
