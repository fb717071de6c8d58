package at.tarifblick.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.cli.Console;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.identity.ApiTokens;
import at.tarifblick.identity.Scope;
import at.tarifblick.intake.ImportLog;
import at.tarifblick.intake.ImportRun;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On LIWEST, a block of 102.4 kB in Switzerland costs €1.536, and a minute to Berlin €0.22. */
@Tag("database")
class SessionsTest {
    private static final String HEADER = "id,subscriber,start,service,number,country,seconds,bytes_down,running,part\n";
    private static final Actor BOSS = new Actor(Role.ADMINISTRATOR, "Sample administrator", 0, 0, "Our mistake");
    private static final long KB = 1024;

    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();
    private final Line line = portal.line(Sheets.LIWEST);

    @TempDir
    Path folder;

    @Test
    void aSessionIsRoundedUpOnceAndListedOnceADay() {
        send(report("2025-03-10T23:45", "CH", 0, 0, true), report("2025-03-10T23:45", "CH", 300, 30 * KB, true));
        send(report("2025-03-10T23:45", "CH", 600, 60 * KB, true));
        assertThat(charged("2025-03")).isEqualTo("1.536000");
        send(report("2025-03-10T23:45", "CH", 900, 90 * KB, true));
        send(report("2025-03-10T23:45", "CH", 1200, 150 * KB, false));

        assertThat(api.get("subscriptions/" + line.number().digits() + "/months/2025-03")
                        .json()
                        .get("records")
                        .toString())
                .isEqualTo("[{\"id\":\"s\",\"charge\":\"3.072000\"}]");
        var statements = portal.get(Statements.class);
        var rows = statements.whole(line.owner(), line.id(), Sheets.MARCH);
        assertThat(rows)
                .extracting(
                        row -> row.usage().bytesDown() / KB,
                        row -> row.charge().amount().toString())
                .containsExactly(tuple(60L, "1.536000"), tuple(90L, "1.536000"));
        assertThat(rows)
                .extracting(row -> row.usage().start(), row -> row.usage().seconds())
                .containsExactly(
                        tuple(TestClock.at("2025-03-10T23:45"), 600L), tuple(TestClock.at("2025-03-11T00:00"), 300L));
        assertThat(statements
                        .page(line.owner(), line.id(), Sheets.MARCH, Statements.Filter.ALL, 0)
                        .items())
                .isEqualTo(rows.reversed());
        assertThat(statements.line(
                        line.owner(), line.id(), rows.getFirst().usage().id()))
                .contains(rows.getFirst());
        assertThat(Statements.Sums.of(
                        statements.matching(line.owner(), line.id(), Sheets.MARCH, Statements.Filter.ALL)))
                .isEqualTo(new Statements.Sums(2, Amount.of("3.072"), 0, 0, 150 * KB));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aBorderAndAMonthsEndCountInWhateverOrderAndHoweverOftenTheReportsCome(int seed) throws IOException {
        var reports = new ArrayList<>(List.of(
                report("2025-02-28T22:00", "AT", 0, 0, true),
                report("2025-02-28T22:00", "AT", 600, 1024 * KB, true),
                report("2025-02-28T22:00", "CH", 3600, 1100 * KB, true),
                report("2025-02-28T22:00", "CH", 4000, 1000 * KB, true),
                report("2025-02-28T22:00", "CH", 9000, 1300 * KB, true),
                report("2025-02-28T22:00", "AT", 9900, 9000 * KB, false)));
        reports.addAll(List.copyOf(reports));
        Collections.shuffle(reports, new Random(seed));

        var counts = reports.stream()
                .map(row -> seed % 2 == 0 ? send(row) : api.csv("usage?name=file", HEADER + row))
                .map(Api.Answer::counts)
                .toList();
        assertThat(counts).filteredOn(List.of(1, 0, 0, 0)::equals).hasSize(6);
        assertThat(counts).filteredOn(List.of(0, 1, 0, 0)::equals).hasSize(6);
        assertThat(List.of(charged("2025-02"), charged("2025-03")))
                .as("the eleventh block; the next two")
                .containsExactly("1.536000", "3.072000");
        var file = Files.writeString(folder.resolve("reports.csv"), HEADER + String.join("", reports));
        assertThat(Console.run("rate", "--json", "--start", "2023-07-01", "--tariff", Sheets.LIWEST, file.toString())
                        .json()
                        .get("bills"))
                .hasSize(2)
                .allSatisfy(bill -> assertThat(
                                api.get("subscriptions/" + line.number().digits() + "/months/"
                                                + bill.get("month").asString())
                                        .json())
                        .isEqualTo(bill));
    }

    @Test
    void aRefillInTheMiddleCounts() {
        send(report("2025-03-20T09:00", "AT", 1800, 60_000 * Uses.MB, true));
        line.book("data-1000");
        portal.clock.set("2025-03-20T11:00");
        send(report("2025-03-20T09:00", "AT", 7000, 61_000 * Uses.MB, false));

        assertThat(line.total()).isEqualTo("23.90");
    }

    @Test
    void aCallInPartsHasOneFirstIncrementAndOnePricePerCall() {
        var part = "%s," + line.number() + ",2025-03-10T%s,call,%s,,%d,,,%d\n";
        send(
                part.formatted("a", "10:01:00", "0901051234", 23, 2),
                part.formatted("b", "11:01:01", "+4930123456", 59, 2));
        send(
                part.formatted("a", "10:00:00", "0901051234", 60, 1),
                part.formatted("b", "11:00:00", "+4930123456", 61, 1));

        assertThat(portal.get(Statements.class).whole(line.owner(), line.id(), Sheets.MARCH))
                .extracting(
                        row -> row.usage().seconds(),
                        row -> row.charge().amount().toString())
                .containsExactly(tuple(83L, "0.500000"), tuple(120L, "0.440000"));
        assertThat(send(
                                part.formatted("a", "10:01:00", "0901051234", 24, 2),
                                part.formatted("a", "10:02:00", "0901061234", 5, 3))
                        .counts())
                .as("conflicts")
                .containsExactly(0, 0, 0, 2);
    }

    @ParameterizedTest
    @CsvSource({"1.00,,0", ",1.00,0", "1.00,,1", ",1.00,1"})
    void aProvidersPriceInOneReportCountsForTheWholeCall(String first, String last, int sentFirst) {
        var row = "id,subscriber,start,service,number,seconds,running,service_price\nc," + line.number()
                + ",2025-03-10T10:00,call,0900123456,%d,%b,%s\n";
        var rows = List.of(
                row.formatted(60, true, Objects.toString(first, "")),
                row.formatted(120, false, Objects.toString(last, "")));

        assertThat(IntStream.range(sentFirst, sentFirst + 4)
                        .mapToObj(i -> api.csv("usage", rows.get(i % 2)).counts()))
                .containsExactly(List.of(1, 0, 0, 0), List.of(1, 0, 0, 0), List.of(0, 1, 0, 0), List.of(0, 1, 0, 0));
        assertThat(charged("2025-03")).isEqualTo("2.000000");
    }

    @ParameterizedTest
    @CsvSource({"AT,CH", "CH,AT"})
    void theSameCountersFromBothSidesOfABorderCountOnceWhicheverComesFirst(String one, String other) {
        send(report("2025-03-10T10:00", one, 600, 1000 * KB, true));

        assertThat(send(report("2025-03-10T10:00", other, 600, 1000 * KB, true)).counts())
                .containsExactly(1, 0, 0, 0);
        assertThat(charged("2025-03")).isEqualTo("0.000000");
    }

    @Test
    void aStartMayWaverButAnIdThatIsUsedAgainIsAConflict() {
        send(report("2025-03-10T10:00:00", "CH", 300, KB, true));

        assertThat(send(report("2025-03-10T10:00:01", "CH", 300, KB, true)).counts())
                .containsExactly(0, 1, 0, 0);
        assertThat(send(report("2025-03-12T10:00:00", "CH", 60, KB, true)).counts())
                .containsExactly(0, 0, 0, 1);
    }

    @Test
    void reportsCanBeTakenBackOneByOneAndASessionVoidedAsAWhole() {
        var first = send(report("2025-02-28T23:00", "CH", 600, 100 * KB, true));
        send(report("2025-02-28T23:00", "CH", 7200, 300 * KB, false));
        var corrections = portal.get(Corrections.class);
        assertThat(corrections
                        .apply(BOSS, line.id(), new Correction.VoidRecord("s"))
                        .change())
                .as("€1.54 and €3.07")
                .isEqualTo(Money.of("-4.61"));
        corrections.apply(BOSS, line.id(), new Correction.RestoreRecord("s"));
        assertThatThrownBy(() -> corrections.apply(BOSS, line.id(), new Correction.ReplaceRecord("s", null, null, 1L)))
                .hasMessageContaining("Void it");

        assertThat(api.json("imports/" + first.json().get("import").asLong() + "/reversal", "{\"reason\": \"Wrong\"}")
                        .json()
                        .get("removed")
                        .asInt())
                .isOne();
        assertThat(List.of(charged("2025-02"), charged("2025-03")))
                .as("the last report stands alone")
                .containsExactly("4.608000", "0.000000");
        assertThat(send(report("2025-02-28T23:00", "CH", 7200, 300 * KB, false)).counts())
                .containsExactly(0, 1, 0, 0);
    }

    @Test
    void aSessionGoesOnAfterItsFirstMonthIsErased() {
        send(
                report("2025-01-20T10:00", "CH", 600, 100 * KB, true),
                report("2025-01-20T10:00", "CH", 20 * 86_400, 150 * KB, true));
        portal.get(Transactions.class)
                .run(() -> portal.get(Months.class).erase(line.subscription(), YearMonth.of(2025, 1)));

        assertThat(send(report("2025-01-20T10:00", "CH", 600, 100 * KB, true)).counts())
                .containsExactly(0, 0, 0, 1);
        assertThat(send(report("2025-01-20T10:00", "CH", 50 * 86_400, 300 * KB, false))
                        .counts())
                .containsExactly(1, 0, 0, 0);
        assertThat(List.of(charged("2025-02"), charged("2025-03"))).containsOnly("1.536000");
    }

    @Test
    void requestsThatComeTogetherAreEachAnsweredAndShareOneRowOfTheLog() {
        var own = api.with(portal.get(ApiTokens.class).issue(Actor.SYSTEM, "Feed " + line.id(), Set.of(Scope.USAGE)));
        var ids = ConcurrentHashMap.<Long>newKeySet();
        Race.of(IntStream.rangeClosed(1, 12)
                .<Runnable>mapToObj(i -> () -> {
                    var answer = own.csv(
                            "usage",
                            HEADER
                                    + report(
                                            "2025-03-10T10:00",
                                            i == 1 ? "Atlantis" : "CH",
                                            i * 60L,
                                            i * 100L * KB,
                                            true));
                    assertThat(answer.counts()).containsExactly(i == 1 ? 0 : 1, 0, 0, i == 1 ? 1 : 0);
                    ids.add(answer.json().get("import").asLong());
                })
                .toArray(Runnable[]::new));

        var log = portal.get(ImportLog.class);
        var hour = log.page(BOSS, 0).items().stream()
                .filter(run -> run.sender().endsWith("Feed " + line.id()))
                .toList();
        assertThat(ids).hasSize(12);
        assertThat(hour).extracting(ImportRun::accepted, ImportRun::rejected).containsExactly(tuple(11L, 1L));
        assertThat(log.rejections(BOSS, hour.getFirst().id()))
                .extracting(Rejection::column)
                .containsExactly("country");
        assertThat(charged("2025-03")).as("12 blocks").isEqualTo("18.432000");
        assertThat(portal.get(Corrections.class)
                        .apply(
                                BOSS,
                                new Correction.ReverseImport(hour.getFirst().id()),
                                new Progress())
                        .count())
                .isEqualTo(11);
        assertThat(line.total()).isEqualTo("20.00");
    }

    private String report(String start, String country, long seconds, long bytes, boolean running) {
        return String.join(
                ",",
                "s",
                line.number().toString(),
                start,
                "data",
                "",
                country,
                seconds + "," + bytes,
                running ? "true" : "",
                "\n");
    }

    private Api.Answer send(String... rows) {
        return api.csv("usage", HEADER + String.join("", rows));
    }

    private String charged(String month) {
        return line.status(month).balance().tally().charged().toString();
    }
}
