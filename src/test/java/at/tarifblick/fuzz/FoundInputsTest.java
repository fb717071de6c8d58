package at.tarifblick.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import at.tarifblick.keyword.Keywords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hostile inputs, found by fuzzing or made by us. They lie in {@code src/test/resources/fuzz}, each under its reader's name. */
class FoundInputsTest {
    static List<Path> found() throws IOException {
        try (var files = Files.list(Path.of("src/test/resources/fuzz"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("found")
    void eachGivesAResultOrARefusalWithItsCause(Path file) {
        var reader =
                Keywords.all(Reader.class).get(file.getFileName().toString().replaceFirst("-.*", ""));

        assertThatCode(() -> reader.take(Files.readAllBytes(file))).doesNotThrowAnyException();
    }
}
