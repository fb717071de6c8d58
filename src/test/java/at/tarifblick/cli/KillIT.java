package at.tarifblick.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import at.tarifblick.Sheets;
import at.tarifblick.support.Api;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Jar;
import at.tarifblick.support.Population;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/** Real processes, in a foreign locale and time zone, ended with SIGKILL. */
class KillIT {
    private final TestDatabase database = TestDatabase.create();
    private final Population population = new Population(400);

    @AfterEach
    void drop() {
        database.close();
    }

    @Test
    void aKillInAnImportOrABillRunLosesNothingAcknowledgedAndRepeatingGivesTheCleanResult() throws IOException {
        var records = population.usage(Sheets.MARCH, 44_000).toList();
        var acknowledged = Population.file(records.stream().limit(4000));
        var whole = Files.writeString(database.folder().resolve("usage.csv"), Population.file(records.stream()));
        try (var portal = Jar.serve(database)) {
            var api = portal.api();
            api.csv("customers", population.customers());
            assertThat(api.csv("usage", acknowledged).counts()).containsExactly(4000, 0, 0, 0);
            int before = ratedOfFirst(api);
            killDuring(
                    portal,
                    () -> api.csv("usage", Population.file(records.stream().skip(4000))),
                    () -> ratedOfFirst(api) > before);
        }
        try (var portal = Jar.serve(database)) {
            var api = portal.api();
            assertThat(api.csv("usage", acknowledged).counts()).containsExactly(0, 4000, 0, 0);
            var counts = api.csv("usage", Files.readString(whole)).counts();
            assertThat(counts.get(0)).as("the kill came in the middle").isBetween(1, 39_999);
            assertThat(counts.get(0) + counts.get(1)).isEqualTo(44_000);
            population.assertBillsEqualRate(api, whole);
            killDuring(
                    portal,
                    () -> bill(api, "2025-03"),
                    () -> !api.get("customers/P20/invoices").json().isEmpty());
        }
        try (var portal = Jar.serve(database)) {
            assertThat(bill(portal.api(), "2025-03")).isBetween(1, 379);
            assertEachHasOneInvoiceWithoutGaps(portal.api());
        }
    }

    @Test
    @Tag("postgres")
    void twoNodesBillTogetherAndTakeOverlappingFilesWhileOneIsKilled() throws IOException {
        var records = population.usage(Sheets.MARCH, 45_000).toList();
        var whole = Files.writeString(database.folder().resolve("usage.csv"), Population.file(records.stream()));
        var early = Population.file(records.stream().limit(30_000));
        try (var survivor = Jar.serve(database);
                var doomed = Jar.serve(database)) {
            var api = survivor.api();
            var other = doomed.api();
            Race.of(
                    () -> api.csv("customers", population.customers()).counts(),
                    () -> other.csv("customers", population.customers()).counts());
            var issued = new AtomicInteger();
            Race.of(() -> issued.addAndGet(bill(api, "2025-02")), () -> issued.addAndGet(bill(other, "2025-02")));
            assertThat(issued).hasValue(400);
            assertEachHasOneInvoiceWithoutGaps(other);

            Race.of(
                    () -> api.csv("usage", Population.file(records.stream().skip(15_000)))
                            .counts(),
                    () -> killDuring(
                            doomed,
                            () -> other.csv("usage", early),
                            () -> firstBill(api)
                                    .at("/records/0/id")
                                    .asString("")
                                    .matches("2025-03-\\d{1,4}")));
            assertThat(api.csv("usage", early).counts().getFirst())
                    .as("the kill came in the middle")
                    .isBetween(1, 14_999);

            population.assertBillsEqualRate(api, whole);
            assertThat(new JdbcTemplate(new DriverManagerDataSource(database.url()))
                            .queryForObject("SELECT COUNT(*) FROM notice", Integer.class))
                    .isEqualTo(400);
            assertThat(survivor.output()).doesNotContain("43677", "ERROR");
        }
    }

    @Test
    @Tag("postgres")
    void twoNodesDrawEachInvoiceOnceThoughOneIsKilledHalfway() throws IOException, SQLException {
        var creditor =
                Map.of("TARIFBLICK_OPERATOR_IBAN", Bank.IBAN, "TARIFBLICK_OPERATOR_CREDITORID", Bank.CREDITOR_ID);
        var options = List.of("-XX:TieredStopAtLevel=1");
        var jdbc = new JdbcTemplate(new DriverManagerDataSource(database.url()));
        try (var survivor = Jar.serve(database, creditor, options);
                var doomed = Jar.serve(database, creditor, options);
                var obstacle = DriverManager.getConnection(database.url())) {
            var api = survivor.api();
            var other = doomed.api();
            api.csv("customers", Bank.customersWithMandates(40)).counts();
            assertThat(bill(api, "2025-02")).isEqualTo(40);

            var drawn = new AtomicInteger();
            Race.of(() -> drawn.addAndGet(draw(api)), () -> drawn.addAndGet(draw(other)));
            assertThat(drawn).hasValue(40);

            assertThat(bill(api, "2025-03")).isEqualTo(40);
            // The audit entry is a draw's last row, so the kill finds the file and its debits written.
            obstacle.setAutoCommit(false);
            obstacle.createStatement().execute("LOCK TABLE audit_entry IN SHARE MODE");
            killDuring(
                    doomed,
                    () -> draw(other),
                    () -> !jdbc.queryForList(
                                    "SELECT pid FROM pg_locks WHERE NOT granted AND relation = 'audit_entry'::regclass")
                            .isEmpty());
            obstacle.rollback();

            assertThat(draw(api)).isEqualTo(40);
            assertThat(draw(api)).isZero();
            assertThat(jdbc.queryForList("SELECT COUNT(*) FROM debit GROUP BY file_id", Integer.class))
                    .containsExactly(40, 40);
        }
    }

    private static int draw(Api api) {
        return api.json("direct-debits", "{}").json().get("count").asInt();
    }

    private static void killDuring(Jar portal, Runnable request, Callable<Boolean> hasBegun) {
        var running =
                CompletableFuture.runAsync(request, task -> Thread.ofVirtual().start(task));
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(10))
                .until(hasBegun);
        portal.kill();
        assertThatThrownBy(running::join)
                .as("the request was still under way")
                .hasCauseInstanceOf(UncheckedIOException.class);
    }

    private void assertEachHasOneInvoiceWithoutGaps(Api api) {
        var numbers = IntStream.range(0, population.subscribers())
                .boxed()
                .flatMap(i -> api.get("customers/P" + i + "/invoices").json().valueStream())
                .map(invoice -> Integer.valueOf(invoice.get("number").asString()));
        assertThat(numbers)
                .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, population.subscribers())
                        .boxed()
                        .toList());
    }

    private static int bill(Api api, String month) {
        return api.json("bill-runs", "{\"month\": \"" + month + "\"}")
                .json()
                .get("issued")
                .asInt();
    }

    private int ratedOfFirst(Api api) {
        return firstBill(api).get("records").size();
    }

    private JsonNode firstBill(Api api) {
        return api.get("subscriptions/" + population.number(0).digits() + "/months/2025-03")
                .json();
    }
}
