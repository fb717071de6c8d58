package at.tarifblick.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import at.tarifblick.Sheets;
import at.tarifblick.support.Api;
import at.tarifblick.support.Jar;
import at.tarifblick.support.Population;
import at.tarifblick.support.SmallDisk;
import at.tarifblick.support.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The jar with no reserve, as when another program fills the disk in an instant, and then a SIGKILL. */
class FullDiskIT {
    private final Population population = new Population(100);

    @Test
    void aDiskThatFillsInAnImportABillRunOrABackupLosesNothingAcknowledged() throws IOException {
        var records = population.usage(Sheets.MARCH, 6000).toList();
        var first = Population.file(records.stream().limit(3000));
        var all = Population.file(records.stream());
        try (var disk = SmallDisk.ofMegabytes(128);
                var database = TestDatabase.on("")) {
            var settings = Map.of("TARIFBLICK_DATA", disk.path().toString(), "TARIFBLICK_STORAGE_RESERVE", "0");
            var options = List.of("-XX:TieredStopAtLevel=1");
            List<String> invoices;
            try (var portal = Jar.serve(database, settings, options)) {
                var api = portal.api();
                api.csv("customers", population.customers()).counts();
                assertThat(api.csv("usage", first).counts()).containsExactly(3000, 0, 0, 0);

                runOutOfRoom(disk, 200_000, api, () -> api.csv("usage", all));
                assertThat(api.csv("usage", first).counts()).containsExactly(0, 3000, 0, 0);
                api.csv("usage", all).counts();

                runOutOfRoom(disk, 150_000, api, () -> bill(api));
                assertThat(bill(api).json().get("issued").asInt())
                        .as("the disk filled in the middle")
                        .isBetween(1, 99);
                invoices = invoices(api);

                runOutOfRoom(disk, 50_000, api, () -> api.json("backups", ""));
                assertThat(disk.path().resolve("backup-in-progress")).doesNotExist();
                assertThat(api.json("backups", "").status()).isEqualTo(200);

                disk.fill(20_000);
                assertThat(api.csv("usage", Population.file(population.usage(Sheets.MARCH.plusMonths(1), 300)))
                                .status())
                        .isEqualTo(503);
                portal.kill();
            }
            disk.free();
            try (var portal = Jar.serve(database, settings, options)) {
                var api = portal.api();
                population.assertBillsEqualRate(
                        api, Files.writeString(database.folder().resolve("usage.csv"), all));
                assertThat(invoices(api))
                        .isEqualTo(invoices)
                        .map(invoice -> Integer.valueOf(invoice.substring(0, 8)))
                        .containsExactlyElementsOf(
                                IntStream.rangeClosed(1, 100).boxed().toList());
            }
        }
    }

    private static void runOutOfRoom(SmallDisk disk, long room, Api api, Supplier<Api.Answer> request)
            throws IOException {
        disk.fill(room);
        var answer = request.get();
        assertThat(answer.status()).as(answer::text).isIn(503, 507);
        disk.free();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get("/actuator/health").status() == 200);
    }

    private static Api.Answer bill(Api api) {
        return api.json("bill-runs", "{\"month\": \"2025-03\"}");
    }

    private List<String> invoices(Api api) {
        return IntStream.range(0, population.subscribers())
                .boxed()
                .flatMap(i -> api.get("customers/P" + i + "/invoices").json().valueStream())
                .map(invoice -> invoice.get("number").asString() + " "
                        + invoice.get("total").asString())
                .sorted()
                .toList();
    }
}
