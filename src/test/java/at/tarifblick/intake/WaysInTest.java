package at.tarifblick.intake;

import static at.tarifblick.Uses.call;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The containers, errors and metrics of the API, and the watched folder. */
@Tag("database")
class WaysInTest {
    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();
    private final Line line = portal.line(Sheets.LIWEST);
    private final Usage abroad = call("+4930123456", 61).at(TestClock.at("2025-03-10T10:00"), "a");

    @Test
    void jsonAndGzipAreTakenToo() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(line.file(abroad).getBytes(UTF_8));
        }
        var json = """
                {"records": [{"id": "a", "subscriber": "%s", "start": "2025-03-10T10:00", "service": "call", "number": "+4930123456", "seconds": 61},
                             {"subscriber": "%<s", "contry": "DE"}]}""".formatted(line.number());

        assertThat(api.send(
                                "POST",
                                "usage",
                                HttpRequest.BodyPublishers.ofByteArray(packed.toByteArray()),
                                "Content-Type",
                                "application/gzip")
                        .counts())
                .containsExactly(1, 0, 0, 0);
        assertThat(api.json("usage", json).counts()).containsExactly(0, 1, 0, 1);
    }

    @Test
    void errorsAreProblemDocuments() {
        var answers = List.of(
                api.csv("usage", "no,header\n"),
                api.json("usage", "[{"),
                api.csv("usage?format=cisco", ""),
                api.with("wrong").csv("usage", ""),
                api.send(
                        "POST",
                        "usage",
                        HttpRequest.BodyPublishers.ofString("a=b"),
                        "Content-Type",
                        "application/x-www-form-urlencoded"),
                api.get("subscriptions/436779999999/months/2025-03"),
                api.get("subscriptions/" + line.number().digits() + "/months/2025-13"),
                api.json("subscriptions/" + line.number().digits() + "/authorisations", "{\"service\": \"call\"}"),
                api.json("bill-runs", "{\"month\": \"2025-03\"}"),
                api.get("nothing"),
                api.json("bill-runs", " ".repeat(70_000)));

        assertThat(answers)
                .extracting(Api.Answer::status)
                .containsExactly(400, 400, 422, 401, 415, 404, 400, 400, 422, 404, 413);
        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
            assertThat(answer.json().get("detail").asString()).isNotBlank();
        });
    }

    @Test
    void aCustomerFileNeverChangesWhatIsStored() {
        var header = "customer,name,number,tariff,start,discount\n";
        var rows = Stream.of(
                line.row().customer() + ",Another Name," + TestPortal.newNumber() + ",liwest-go-5g,2025-01-01,",
                "NEW,Sample," + line.number() + ",liwest-go-5g,2025-01-01,",
                "NEW,Sample," + TestPortal.newNumber() + ",no-such,2025-01-01,",
                "NEW,Sample," + TestPortal.newNumber() + ",liwest-go-5g,2025-01-01,duo",
                "NEW,Sample," + TestPortal.newNumber() + ",liwest-go-5g,2025-01-01,trio");

        var answer = api.csv("customers", header + rows.collect(Collectors.joining("\n", "", "\n")));

        assertThat(answer.counts()).containsExactly(1, 0, 0, 4);
        assertThat(answer.json()
                        .get("rejected")
                        .valueStream()
                        .map(row -> row.get("column").asString()))
                .containsExactly("customer", "number", "tariff", "discount");
    }

    @Test
    void theWatchedFolderWaitsUntilAFileIsCompleteThenMovesItAsideWithItsReport() throws IOException {
        var watcher = portal.get(WatchedFolder.class);
        var inbox = portal.database.folder().resolve("inbox");
        watcher.look();
        var file = Files.writeString(inbox.resolve("usage/march.csv"), line.file(abroad));
        watcher.look();
        portal.clock.advance(Duration.ofSeconds(11));
        Files.writeString(file, "x,0677,no time,call\n", StandardOpenOption.APPEND);
        watcher.look();
        assertThat(line.total()).as("it was still growing").isEqualTo("20.00");

        portal.clock.advance(Duration.ofSeconds(11));
        watcher.look();

        assertThat(line.total()).isEqualTo("20.44");
        assertThat(file).doesNotExist();
        try (var done = Files.list(inbox.resolve("done"))) {
            assertThat(done.filter(each -> each.toString().endsWith("-march.csv.report.txt")))
                    .singleElement()
                    .satisfies(report -> assertThat(report)
                            .content()
                            .contains("accepted: 1", "rejected: 1", "line 3, column subscriber"));
        }
    }

    @Test
    void theMetricsCountRecordsAndTheOpenApiDocumentNamesTheRoutes() {
        line.report(abroad);

        assertThat(api.get("/actuator/prometheus").text())
                .contains(
                        "tarifblick_records_total{outcome=\"rated\"}",
                        "tarifblick_records_held ",
                        "tarifblick_newest_record_age_seconds ",
                        "tarifblick_outbox_backlog ");
        assertThat(api.with("").get("/actuator/health").json().get("status").asString())
                .isEqualTo("UP");
        assertThat(api.with("").get("openapi").json().get("paths").propertyNames())
                .contains("/api/v1/usage", "/api/v1/bill-runs", "/api/v1/subscriptions/{number}/authorisations");
    }
}
