package at.tarifblick.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.support.SmallDisk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.util.FileSystemUtils;

@ExtendWith(OutputCaptureExtension.class)
class DamagedLogTest {
    @TempDir
    Path running;

    @TempDir
    Path killed;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VALUES(7,2,'xINSERT INTO PROBE VALUES(0,2,'",
                "VALUES(7,2,'x')\nCOMMINSERT INTO PROBE VALUES(0,2,'",
                "VALUES(7,2,'x')\n\0\0\0\0"
            })
    void aLogThatIsTornInTheMiddleIsReportedAndKept(String tear, CapturedOutput output) throws Exception {
        var damaged = damage(log -> log.replaceFirst("VALUES\\(7,2,'x+", tear));

        assertThat(Committer.stored(killed)).containsExactly(1L);
        assertThat(killed.resolve("damaged-1.log")).hasContent(damaged);
        assertThat(output).contains("LOG IS DAMAGED", "The 2 commits from there on are LOST", "damaged-1.log");
    }

    @Test
    void aWriteThatWasCutOffLosesNoCommitBeforeIt() throws Exception {
        var damaged = damage(log -> log.substring(0, log.lastIndexOf("COMMIT") - 30));

        assertThat(Committer.stored(killed)).containsExactly(1L, 2L);
        assertThat(killed.resolve("damaged-1.log")).hasContent(damaged);
    }

    @Test
    void aSoundLogLeavesNoCopy() throws Exception {
        damage(log -> log);

        assertThat(Committer.stored(killed)).containsExactly(1L, 2L, 3L);
        assertThat(killed.resolve("damaged-1.log")).doesNotExist();
    }

    @Test
    void aStartWithoutRoomForTheReplayStopsAndDropsNothing() throws Exception {
        damage(log -> log);
        try (var disk = SmallDisk.ofMegabytes(32)) {
            FileSystemUtils.copyRecursively(killed, disk.path());
            disk.fill(0);
            assertThatThrownBy(() -> Committer.stored(disk.path())).hasMessageContaining("0 MB free, cannot be opened");
            disk.free();

            assertThat(Committer.stored(disk.path())).containsExactly(1L, 2L, 3L);
        }
    }

    /** Leaves the files of three commits as a kill would, and changes their log. */
    private String damage(UnaryOperator<String> change) throws Exception {
        Committer.prepare(running);
        try (var folder = DataFolder.open(running);
                var database = EmbeddedDatabase.open(folder)) {
            for (int batch = 1; batch <= 3; batch++) {
                Committer.commit(database, batch);
            }
            FileSystemUtils.copyRecursively(folder.databaseFolder(), killed.resolve("database"));
        }
        var log = killed.resolve("database/tarifblick.log");
        return Files.readString(Files.writeString(log, change.apply(Files.readString(log))));
    }
}
