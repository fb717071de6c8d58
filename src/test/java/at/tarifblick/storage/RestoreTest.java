package at.tarifblick.storage;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.cli.Console;
import at.tarifblick.support.SmallDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestoreTest {
    private static final Path BACKUP = Path.of("src/test/resources/releases/1.tar.gz");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 90, 100})
    void anArchiveThatIsCutLeavesNothing(int percent) throws IOException {
        var whole = Files.readAllBytes(BACKUP);
        var cut = Files.write(folder.resolve("cut.tar.gz"), Arrays.copyOf(whole, (whole.length - 4) * percent / 100));

        var run = Console.run(
                "restore", cut.toString(), "--data", folder.resolve("data").toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is not a whole backup");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aDiskThatFillsLeavesNothingAndTheNextAttemptWorks() throws IOException {
        try (var disk = SmallDisk.ofMegabytes(32)) {
            var data = disk.path().resolve("data");
            disk.fill(20_000);
            assertThat(Console.run("restore", BACKUP.toString(), "--data", data.toString())
                            .err())
                    .contains("No space left");
            assertThat(data).doesNotExist();

            disk.free();
            assertThat(Console.run("restore", BACKUP.toString(), "--data", data.toString())
                            .status())
                    .isZero();
        }
    }
}
