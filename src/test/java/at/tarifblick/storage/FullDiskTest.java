package at.tarifblick.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import at.tarifblick.support.SmallDisk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** The embedded database with no reserve, as when another program fills the disk in an instant. */
class FullDiskTest {
    @Test
    void aCommitThatMissesTheDiskIsRefusedAndSoIsAllElseUntilItHasRecovered() throws Exception {
        try (var disk = SmallDisk.ofMegabytes(32)) {
            Committer.prepare(disk.path());
            try (var folder = DataFolder.open(disk.path());
                    var database = EmbeddedDatabase.open(folder);
                    var reader = database.getConnection()) {
                Committer.commit(database, 1);
                disk.fill(0);

                assertThatThrownBy(() -> Committer.commit(database, 2)).matches(Outage::caused);
                disk.free();
                assertThatThrownBy(() -> reader.createStatement().executeQuery("SELECT * FROM probe"))
                        .as("batch 2 is in memory alone")
                        .matches(Outage::caused);

                await().atMost(Duration.ofMinutes(1)).until(() -> database.state() == EmbeddedDatabase.State.SOUND);
                Committer.commit(database, 3);
            }
            assertThat(Committer.stored(disk.path())).containsExactly(1L, 3L);
        }
    }

    @Test
    void aCheckpointLosesNothingWhereverItRunsOutOfRoom() throws Exception {
        try (var disk = SmallDisk.ofMegabytes(32)) {
            Committer.prepare(disk.path());
            var acknowledged = new ArrayList<Long>();
            int failed = 0;
            for (long room : new long[] {0, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 512, 8000}) {
                try (var folder = DataFolder.open(disk.path());
                        var database = EmbeddedDatabase.open(folder)) {
                    Committer.commit(database, room);
                    acknowledged.add(room);
                    disk.fill(room * 1024);
                    try {
                        new JdbcTemplate(database).execute("CHECKPOINT");
                    } catch (RuntimeException e) {
                        assertThat(e).matches(Outage::caused);
                        failed++;
                    }
                }
                disk.free();
                assertThat(Committer.stored(disk.path())).as("with %d kB", room).isEqualTo(acknowledged);
            }
            assertThat(failed).isBetween(5, 14);
        }
    }

    @Test
    void whatWasAcknowledgedOutlivesADiskThatFillsAtAnyMomentAndAKill(@TempDir Path outputs) throws Exception {
        try (var disk = SmallDisk.ofMegabytes(96)) {
            Committer.prepare(disk.path());
            var random = new Random(12);
            var acknowledged = new ArrayList<Long>();
            for (int round = 0; round < 4; round++) {
                var output = outputs.resolve("round" + round);
                var process = new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Committer.class.getName(),
                                disk.path().toString(),
                                "" + round * 10_000)
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start();
                try {
                    for (int time = 0; time < 3; time++) {
                        disk.free();
                        awaitMore(output, "acknowledged", 2 + random.nextInt(8));
                        disk.fill(random.nextInt(600_000));
                        awaitMore(output, "refused", 1);
                    }
                    if (round % 2 == 1) {
                        disk.free();
                        awaitMore(output, "acknowledged", 2);
                    }
                } finally {
                    process.destroyForcibly().onExit().join();
                }
                Pattern.compile("acknowledged (\\d+)\\.")
                        .matcher(Files.readString(output))
                        .results()
                        .forEach(found -> acknowledged.add(Long.valueOf(found.group(1))));
                disk.free();
                assertThat(Committer.stored(disk.path())).containsAll(acknowledged);
            }
        }
    }

    private static void awaitMore(Path output, String word, int more) throws Exception {
        int before = Files.readString(output).length();
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(10))
                .untilAsserted(() -> assertThat(Files.readString(output)
                                .substring(before)
                                .lines()
                                .filter(line -> line.startsWith(word)))
                        .as(Files.readString(output)
                                .lines()
                                .filter(line -> line.startsWith("ERROR"))
                                .distinct()
                                .toList()
                                .toString())
                        .hasSizeGreaterThanOrEqualTo(more));
    }
}
