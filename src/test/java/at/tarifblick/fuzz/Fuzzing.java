package at.tarifblick.fuzz;

import at.tarifblick.keyword.Keywords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What {@code ./tarifblick fuzz} runs. The property {@code reader} says which. */
public final class Fuzzing {
    private Fuzzing() {}

    /** Writes each reader's first inputs into its sub-folder. */
    public static void main(String[] folder) throws IOException {
        for (var reader : Reader.values()) {
            var own = Files.createDirectories(Path.of(folder[0], Keywords.of(reader)));
            for (var seed : reader.seeds()) {
                Files.write(own.resolve("seed" + Arrays.hashCode(seed)), seed);
            }
        }
    }

    /** Instrumenting the classes would otherwise count as the first input's time. */
    public static void fuzzerInitialize() {
        chosen().seeds().forEach(chosen()::take);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        chosen().take(input);
    }

    private static Reader chosen() {
        return Keywords.all(Reader.class).get(System.getProperty("reader"));
    }
}
