package at.tarifblick.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaOptionTest {
    @Test
    void theSchemaIsPrintedEvenWhileATariffFileIsFaulty(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("broken.yaml"), "id: a: b");

        assertThat(Console.run("tariffs", "--schema", "--tariffs", folder.toString())
                        .out())
                .isEqualTo(Files.readString(Path.of("src/main/resources/tariffs/schema.json")));
    }
}
