package at.tarifblick.intake;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.sms;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.metering.Rerating;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Population;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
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

    private JsonNode month() {
        return api.get("subscriptions/" + line.number().digits() + "/months/2025-03")
                .json();
    }
}
