package at.tarifblick.cli;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.OwnTariff;
import at.tarifblick.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TariffsCommandTest {
    private static final String HEAD =
            "id: own\nbased-on: austria\nvalid-from: %s\nname: Own\nbrand: Own\n" + OwnTariff.PLAIN;
    private static final String TOO_DEAR = "international: {eu: {sms: 0.10}}";

    @TempDir
    Path folder;

    @Test
    void theFolderCanBeCheckedAndListedWithoutTheShippedSheets() throws IOException {
        Files.writeString(folder.resolve("own.yaml"), HEAD.formatted("2026-01-01"));
        var alone = tariffs("--check", "--own", "--on", "2026-03-01");

        assertThat(alone.status()).isZero();
        assertThat(alone.out())
                .contains("own@2026-01-01", "Nothing falls behind.")
                .doesNotContain(Sheets.LIWEST);
        assertThat(tariffs("--own").out()).startsWith("own: Own").doesNotContain(Sheets.LIWEST);
        assertThat(tariffs("--check", "--on", "2026-03-01").status()).isOne();
    }

    @Test
    void aVersionThatHasNotBegunIsCheckedForItsFirstDay() throws IOException {
        Files.writeString(folder.resolve("own.yaml"), HEAD.formatted("2099-01-01") + TOO_DEAR);
        var run = tariffs("--check", "--own");

        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("on 2099-01-01", "An SMS from Austria costs €0.10");
    }

    @Test
    void checkingNothingIsNoSuccess() throws IOException {
        var empty = tariffs("--check", "--own");
        Files.writeString(folder.resolve("own.yaml"), HEAD.formatted("2026-01-01"));
        var tooEarly = tariffs("--check", "--own", "--on", "2025-01-01");

        assertThat(List.of(empty.status(), tooEarly.status())).containsOnly(2);
        assertThat(empty.err()).contains("has no tariff file");
        assertThat(tooEarly.err()).contains("is valid on 2025-01-01");
    }

    private Console tariffs(String... options) {
        return Console.run(Stream.concat(Stream.of("tariffs", "--tariffs", folder.toString()), Stream.of(options))
                .toArray(String[]::new));
    }
}
