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
import java.util.List;
import java.util.Map;

/** Whole processes, from start to answer. */
public final class CommandBench {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int ROUNDS = 5;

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
        double reading = median(
                JAVA, "-cp", "target/test-classes" + File.pathSeparator + library, CommandBench.class.getName(), large);
        double rating = median("./tarifblick", "rate", "--json", "--tariff", Sheets.LIWEST, large);
        Bench.report("A million rows: %.2f s; only reading them %.2f s; %.1f ×", rating, reading, rating / reading);
        Bench.report("20 rows: %.2f s", median("./tarifblick", "rate", "--json", "--tariff", Sheets.LIWEST, small));
    }

    static void demo() throws Exception {
        for (var command : List.of("demo", "serve")) {
            try (var empty = TestDatabase.on("");
                    var portal = new Jar(
                            empty.folder(), Map.of("SERVER_ADDRESS", "127.0.0.1"), List.of(), command, "--port", "0")) {
                Bench.report("%s on an empty folder: ready in %.1f s", command, Bench.seconds(portal::api));
            }
        }
    }

    private static double median(String... command) throws Exception {
        var times = new ArrayList<Double>();
        for (int round = 0; round < ROUNDS; round++) {
            var process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            times.add(Bench.seconds(() -> assertThat(process.start().waitFor()).isZero()));
        }
        return Bench.percentile(times, 50);
    }
}
