package at.tarifblick.metering;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Rows as the shipped FreeRADIUS sends them. A report is written as its type, its time in seconds, the session's seconds,
 * the network's country and the megabytes down and up; a dash is an attribute that the gateway left out.
 */
@Tag("database")
class RadiusReportsTest {
    private static final Instant BEGAN = TestClock.at("2025-03-10T10:00");

    private final TestPortal portal = TestPortal.shared();
    private final Api api = portal.api();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            into Switzerland | start 0 0 AT -; interim 600 600 CH 50 | AT=50
            there and back | start 0 0 AT -; interim 600 600 CH 50; interim 4000 4000 AT 51; stop 9000 9000 AT 90 | AT=89 CH=1
            a stop beyond the border | start 0 0 AT -; stop 600 600 CH 50 | AT=50
            a border without counters | start 0 0 AT -; interim 300 300 AT 5; interim 600 600 CH -; stop 900 900 CH 6 | AT=5 CH=1
            both sides in one second | start 0 0 CH -; interim 600 600 CH 1; interim 600 600 AT 1; stop 900 900 AT 51 | AT=50 CH=1
            a lost start | interim 600 600 CH 1; stop 900 900 AT 2 | CH=2
            no seconds | start 0 0 AT -; interim 600 - AT 5; interim 9000 - CH 7; stop 9600 - CH 8 | AT=7 CH=1
            no seconds and no start | interim 600 - AT 5; interim 9000 - AT 7; stop 19000 - AT 8 | AT=8
            counters restart | start 0 0 AT -; interim 600 600 AT 5; interim 1200 1200 AT 3; stop 1800 1800 AT 4 | AT=9
            one counter falls | interim 600 600 AT 4 1; interim 1200 1200 AT 2 1 | AT=8
            one counter wraps | interim 600 600 AT 4000 100; interim 1200 1200 AT 50 110 | AT=4160
            seconds restart too | interim 600 600 AT 5; interim 1200 300 AT 3 | AT=8
            seconds restart and counters pass | interim 600 600 AT 5; interim 1200 300 AT 7 | AT=12
            the id is used again | start 0 0 AT -; stop 600 600 AT 3; start 9000 0 CH -; stop 9900 900 CH 5 | AT=3 CH=5
            the same without seconds | start 0 0 AT -; stop 600 - AT 3; start 9000 0 AT -; stop 9900 - AT 5 | AT=8
            the clock is set forward | start 0 0 AT -; interim 600 600 AT 5; interim 4800 1200 AT 7 | AT=7
            """)
    void stampedReportsCountTheSameInAnyOrderAndHoweverOftenTheyCome(String story, String reports, String used) {
        var inOrder = List.of(reports.split("; ", -1));
        var shuffled = new ArrayList<>(inOrder);
        shuffled.addAll(inOrder);
        Collections.shuffle(shuffled, new Random(story.hashCode()));

        for (var order : List.of(inOrder, inOrder.reversed(), shuffled)) {
            var line = portal.line(Sheets.LIWEST);
            order.forEach(report -> send(row(line, report, "gateway")));
            assertThat(megabytes(line)).as(order::toString).isEqualTo(used);
        }
        var line = portal.line(Sheets.LIWEST);
        api.call(
                "POST",
                "usage?name=file",
                shuffled.stream()
                        .map(report -> row(line, report, "gateway"))
                        .toList()
                        .toString());
        assertThat(megabytes(line)).as("as a file").isEqualTo(used);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            the seconds show a restart | interim 600 600 AT 5; interim 1200 1200 AT 3 | AT=8
            the seconds show a late report | interim 600 600 AT 5; interim 1200 300 CH 3; interim 1300 1300 AT 6 | AT=6
            nothing shows which it is | interim 600 - AT 5; interim 1200 - AT 3; interim 1800 - AT 6 | AT=6
            a report is repeated for long | interim 600 600 AT 5; interim 9000 1200 AT 6; interim 9010 1200 AT 6 | AT=6
            """)
    void byTheTimeOfArrivalALateReportIsNeverTakenForARestart(String story, String reports, String used) {
        var line = portal.line(Sheets.LIWEST);
        Stream.of(reports.split("; ", -1)).forEach(report -> send(row(line, report, "server")));

        assertThat(megabytes(line)).as(story).isEqualTo(used);
    }

    @Test
    void aSessionGoesOnFromPlainReportsAndAFileOfItsTotalAddsNothing() {
        var line = portal.line(Sheets.LIWEST);
        send(row(line, "start 0 0 AT -", ""));
        send(row(line, "interim 600 600 AT 5", ""));
        send(row(line, "interim 4000 4000 CH 50", "gateway"));
        send(row(line, "stop 4600 4600 CH 51", "gateway"));

        assertThat(post(row(line, "stop 4600 4600 AT 51", "")).counts()).containsExactly(0, 1, 0, 0);
        assertThat(post(row(line, "stop 4700 4700 CH 60", "gateway")).counts())
                .as("another Stop")
                .containsExactly(0, 0, 0, 1);
        assertThat(megabytes(line)).isEqualTo("AT=50 CH=1");
    }

    @Test
    void withoutTheReportFromTheBorderTheBytesFallToTheCountryBefore() {
        var line = portal.line(Sheets.LIWEST);
        send(row(line, "start 0 0 AT -", "gateway"));
        var border = post(row(line, "interim 600 600 CH 50", "gateway"));
        send(row(line, "stop 900 900 CH 51", "gateway"));
        assertThat(line.total()).as("ten blocks of €1.536").isEqualTo("35.36");

        api.call("POST", "imports/" + border.json().get("import").asLong() + "/reversal", "{'reason': 'Wrong'}");
        assertThat(megabytes(line)).isEqualTo("AT=51");
        assertThat(line.total()).isEqualTo("20.00");
    }

    @Test
    void aSessionWithoutSecondsGoesOnAfterItsFirstMonthIsErased() {
        var line = portal.line(Sheets.LIWEST);
        long day = Duration.ofDays(1).toSeconds();
        send(row(line, "interim " + -50 * day + " - AT 5", "gateway"));
        send(row(line, "interim " + -20 * day + " - AT 7", "gateway"));
        portal.get(Transactions.class)
                .run(() -> portal.get(Months.class).erase(line.subscription(), YearMonth.of(2025, 1)));
        send(row(line, "interim 0 - AT 10", "gateway"));

        assertThat(megabytes(line)).isEqualTo("AT=3");
    }

    @Test
    void onlyDataWithAnIdCanBeSuchAReport() {
        var row = row(portal.line(Sheets.LIWEST), "stop 60 60 AT 1", "gateway");

        assertThat(post(row.replace("'id': 's'", "'id': ''")).text()).contains("a RADIUS report must be");
    }

    private static String row(Line line, String report, String clock) {
        var words = report.split(" ", -1);
        var seconds = words[2].replace("-", "");
        long start = Long.parseLong(words[1]) - (seconds.isEmpty() ? 0 : Long.parseLong(seconds));
        return ("{'id': 's', 'subscriber': '%s', 'service': 'data', 'country': '%s', 'start': '%d', 'seconds': '%s',"
                        + " 'bytes_down': '%s', 'bytes_up': '%s', 'running': '%s', 'radius_time': '%s'}")
                .formatted(
                        line.number().digits(),
                        words[3],
                        BEGAN.getEpochSecond() + start,
                        seconds,
                        bytes(words[4]),
                        bytes(words.length > 5 ? words[5] : "-"),
                        !words[0].equals("stop"),
                        clock);
    }

    private static String bytes(String megabytes) {
        return megabytes.equals("-") ? "" : Long.toString(Long.parseLong(megabytes) * Uses.MB);
    }

    private Api.Answer post(String row) {
        return api.call("POST", "usage", "[" + row + "]");
    }

    private void send(String row) {
        var answer = post(row);
        assertThat(answer.counts().getLast()).as(answer::text).isZero();
    }

    /** What March's stored records hold, by country. */
    private String megabytes(Line line) {
        var used = new TreeMap<String, Long>();
        portal.get(UsageStore.class).month(line.number(), Sheets.MARCH).stream()
                .map(RatedMonth.Entry::usage)
                .filter(usage -> usage.quantity() > 0)
                .forEach(usage ->
                        used.merge(usage.country().code(), (usage.bytesUp() + usage.bytesDown()) / Uses.MB, Long::sum));
        return used.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
