package at.tarifblick.intake;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.sms;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.metering.Rerating;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Population;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@Tag("database")
class IntakeTest {
    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();
    private final Line line = portal.line(Sheets.LIWEST);
    private final Usage abroad = call("+4930123456", 61).at(TestClock.at("2025-03-10T10:00"), "a");

    @Test
    void everyRecordEndsAsExactlyOneOfRatedDuplicateHeldOrRejected() {
        var file = line.file(
                        abroad,
                        abroad,
                        call("1234", 60).at(abroad.start(), "held"),
                        sms(MOBILE).at(abroad.start(), "a"))
                + "x,0677,not a time,call\n";

        var answer = api.csv("usage", file);

        assertThat(answer.counts()).containsExactly(1, 1, 1, 2);
        assertThat(answer.json().at("/rejected/0/reason").asString()).startsWith("conflict");
        assertThat(answer.json().at("/rejected/1/line").asInt()).isEqualTo(6);
        assertThat(api.csv("usage?name=renamed.csv", file).counts()).containsExactly(0, 3, 0, 2);
        assertThat(line.total()).isEqualTo("20.44");
    }

    @Test
    void anIdIsUniqueAcrossMonths() {
        line.report(abroad);

        assertThat(api.csv("usage", line.file(abroad.as("a", TestClock.at("2025-02-10T10:00"))))
                        .counts())
                .containsExactly(0, 0, 0, 1);
    }

    @Test
    void aLateRecordTakesTheAllowanceFromALaterOneAndRatingAgainChangesNothing() {
        line.report(call("120", 600).at(TestClock.at("2025-03-10T11:00"), "eleven"));
        line.report(call(MOBILE, 60_000).at(TestClock.at("2025-03-10T10:00"), "ten"));
        var bill = month();

        portal.get(Rerating.class).rateAgain(line.number(), Sheets.MARCH);

        assertThat(bill.at("/records/1/charge").asString()).isEqualTo("0.400000");
        assertThat(month()).isEqualTo(bill);
    }

    @Test
    void shuffledOverlappingFilesFromFourRequestsAtOnceGiveTheBillsOfRate(@TempDir Path folder) throws IOException {
        var population = new Population(30);
        assertThat(api.csv("customers", population.customers()).counts()).containsExactly(30, 0, 0, 0);
        assertThat(api.csv("customers", population.customers()).counts()).containsExactly(0, 30, 0, 0);
        var records =
                new ArrayList<>(population.usage(YearMonth.of(2025, 2), 6000).toList());
        var whole = Files.writeString(folder.resolve("usage.csv"), Population.file(records.stream()));
        Collections.shuffle(records, new Random(1));
        var accepted = new AtomicInteger();

        Race.of(IntStream.of(0, 1500, 3000, 0)
                .<Runnable>mapToObj(from -> () -> accepted.addAndGet(api.csv(
                                "usage", Population.file(records.subList(from, from + 3000).stream()))
                        .counts()
                        .getFirst()))
                .toArray(Runnable[]::new));

        assertThat(accepted).hasValue(6000);
        population.assertBillsEqualRate(api, whole);
    }

    @Test
    void noTransactionTakesMoreThanAHundredThousandRecordsOfOneSubscriber() {
        var calls = IntStream.range(0, 100_001)
                .mapToObj(i -> new UsageRecord(
                        line.number(), call("112", 1).at(abroad.start().plusSeconds(i), "c" + i)));
        long revision = line.status().subscription().revision();

        assertThat(api.csv("usage", Population.file(calls)).counts()).containsExactly(100_001, 0, 0, 0);

        assertThat(line.status().subscription().revision() - revision)
                .as("each transaction raises it")
                .isEqualTo(2);
        assertThat(line.status().sums().rated()).isEqualTo(100_001);
    }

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
    void recordsWaitForTheirCustomerAndForTheirTime() {
        var number = TestPortal.newNumber();
        var file = Population.file(Stream.of(abroad, abroad.as("later", TestClock.at("2025-03-21T10:00")))
                .map(usage -> new UsageRecord(number, usage)));
        assertThat(api.csv("usage", file).counts()).containsExactly(0, 0, 2, 0);

        var late = portal.enrol(new CustomerRow(
                "L" + number.digits(),
                "Sample",
                "",
                "",
                "",
                "",
                number,
                Sheets.LIWEST,
                LocalDate.of(2025, 1, 1),
                null));
        assertThat(late.total()).isEqualTo("20.44");

        portal.clock.set("2025-03-21T10:00");
        portal.get(Rerating.class).catchUp();
        assertThat(late.total()).isEqualTo("20.88");
        assertThat(late.status().sums().held()).isZero();
    }

    @Test
    void aRecordWithoutAPriceIsRatedOnceATariffVersionHasOneAndAFaultyFileChangesNothing() throws IOException {
        var base = "id: own-%d\nbased-on: liwest-go-5g@2024-10-21\nbrand: Own\n".formatted(line.id());
        portal.publishTariff("own.yaml", base + "valid-from: 2024-10-21\n");
        var own = portal.line("own-" + line.id()).use(call("1234", 60));
        assertThat(own.status().sums().held()).isOne();

        portal.publishTariff("own-march.yaml", base + "valid-from: 2025-03-01\nnumbrs: []\n");
        assertThat(portal.get(Tariffs.class).problems())
                .singleElement()
                .asString()
                .contains("own-march.yaml, line 5: unknown key");
        portal.publishTariff(
                "own-march.yaml", base + "valid-from: 2025-03-01\nnumbers: [{numbers: [1234], call: 0.50 per call}]\n");

        assertThat(own.total()).isEqualTo("20.50");
    }

    @Test
    void aDiscardedRecordNeedsAReasonAndDoesNotComeBack() {
        var unpriced = call("1234", 60).at(abroad.start(), "x");
        var held = portal.get(HeldRecords.class);
        line.report(unpriced, abroad);
        assertThatThrownBy(() -> held.discard(Actor.SYSTEM, line.number(), Sheets.MARCH, Set.of("x")))
                .isInstanceOf(Refused.class);

        held.discard(Actor.SYSTEM.because("A test call"), line.number(), Sheets.MARCH, Set.of("x", "a"));

        assertThat(api.csv("usage", line.file(unpriced)).counts()).containsExactly(0, 1, 0, 0);
        assertThat(held.retry(Actor.SYSTEM, line.number(), Sheets.MARCH)).isZero();
        assertThat(line.total()).isEqualTo("20.44");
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

    private JsonNode month() {
        return api.get("subscriptions/" + line.number().digits() + "/months/2025-03")
                .json();
    }
}
