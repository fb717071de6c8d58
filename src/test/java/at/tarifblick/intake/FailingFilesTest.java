package at.tarifblick.intake;

import static at.tarifblick.Uses.call;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
class FailingFilesTest {
    private static final String HEADER = "customer,name,email,number,tariff,start\n";

    private final TestPortal portal = TestPortal.shared();
    private final JdbcTemplate jdbc = portal.get(JdbcTemplate.class);

    @Test
    void anAddressThatOutgrowsItsColumnInSmallLettersRejectsItsRowAlone() {
        var answer = portal.api()
                .csv("customers", HEADER + row("Sample", "İ".repeat(100) + "@example.org") + row("Sample", ""));

        assertThat(answer.counts()).containsExactly(1, 0, 0, 1);
        assertThat(answer.json().at("/rejected/0/column").asString()).isEqualTo("email");
    }

    @Test
    void aRowThatTheDatabaseRefusesTakesNoOtherWithIt() {
        jdbc.execute("ALTER TABLE customer ADD CONSTRAINT probe CHECK (name <> 'Unstorable')");
        try {
            var answer = portal.api()
                    .csv("customers", HEADER + row("Sample", "") + row("Unstorable", "") + row("Sample", ""));

            assertThat(answer.counts()).containsExactly(2, 0, 0, 1);
            assertThat(answer.json().at("/rejected/0/line").asInt()).isEqualTo(3);
        } finally {
            jdbc.execute("ALTER TABLE customer DROP CONSTRAINT probe");
        }
    }

    @Test
    void aFileAtWhichThePortalFailsMovesAsideAndHoldsUpNoOther() throws IOException {
        var line = portal.line(Sheets.LIWEST);
        var watcher = portal.get(WatchedFolder.class);
        var inbox = portal.database.folder().resolve("inbox");
        var start = TestClock.at("2025-03-10T10:00");
        watcher.look();
        Files.writeString(
                inbox.resolve("usage/a-fails.csv"),
                line.file(call("+4930123456", 61).at(start, "unstorable")));
        Files.writeString(
                inbox.resolve("usage/" + "b".repeat(250) + ".csv"),
                line.file(call("+4930123456", 61).at(start, "fine")));
        jdbc.execute("ALTER TABLE usage_record ADD CONSTRAINT probe CHECK (record_id <> 'unstorable')");
        try {
            watcher.look();
            portal.clock.advance(Duration.ofSeconds(11));
            watcher.look();
        } finally {
            jdbc.execute("ALTER TABLE usage_record DROP CONSTRAINT probe");
        }

        assertThat(line.total()).isEqualTo("20.44");
        assertThat(inbox.resolve("usage")).isEmptyDirectory();
        assertThat(inbox.resolve("failed"))
                .isDirectoryContaining("glob:**-a-fails.csv")
                .isDirectoryContaining("glob:**-a-fails.csv.report.txt");
        assertThat(portal.get(ImportLog.class)
                        .page(Actor.SYSTEM, 0)
                        .items()
                        .get(1)
                        .failure())
                .isPresent();
    }

    private static String row(String name, String email) {
        var number = TestPortal.newNumber();
        return String.join(",", "F" + number.digits(), name, email, number.toString(), Sheets.LIWEST, "2024-11-01")
                + "\n";
    }
}
