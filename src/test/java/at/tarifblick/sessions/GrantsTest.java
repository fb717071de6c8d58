package at.tarifblick.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Portal;
import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.control.CostLimits;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** On LIWEST, data abroad stops at €60.00, which buys 39 blocks of 102.4 kB in Switzerland. */
@Tag("database")
class GrantsTest {
    private static final long BLOCKS_39 = 4_089_446;
    private static final long PLENTY = 100_000 * Uses.MB;

    private final TestPortal portal = TestPortal.shared();
    private final Line line = portal.line(Sheets.LIWEST);

    @Test
    void aGrantIsReservedUntilItIsReportedOrExpires() {
        var first = data(line, "a", "CH", PLENTY);
        assertThat(first.toString())
                .isEqualTo(
                        "{\"allowed\":true,\"reason\":\"allowed\",\"granted\":4089446,\"final\":true,\"valid_until\":\"2025-03-20T09:10:00Z\"}");
        assertThat(data(line, "a", "CH", PLENTY)).as("asked again").isEqualTo(first);
        assertThat(data(line, "b", "CH", 1).get("reason").asString()).isEqualTo("data-limit-abroad");

        report(line, "a", portal.clock.instant(), "CH", Uses.MB, false);
        assertThat(granted(data(line, "b", "CH", PLENTY))).as("29 blocks").isEqualTo(3_040_870);
        portal.clock.advance(Duration.ofMinutes(11));
        assertThat(granted(ask(portal.api(), line, "{'service': 'data', 'country': 'CH', 'bytes': 999999999}")))
                .isEqualTo(3_040_870);
        assertThat(granted(data(line, "c", "CH", PLENTY)))
                .as("without a session, nothing was reserved")
                .isEqualTo(3_040_870);
    }

    @Test
    void aRunningSessionKeepsTheRestOfItsBlock() {
        report(line, "a", portal.clock.instant(), "CH", BLOCKS_39 - 1000, true);

        assertThat(granted(data(line, "b", "CH", PLENTY))).isZero();
        assertThat(granted(data(line, "a", "CH", PLENTY))).isEqualTo(1000);
    }

    @Test
    void aGrantEndsWhereThePriceChangesOrAThrottleBegins() {
        var slowed = portal.line(Sheets.UPC_20);
        var call = ask(
                portal.api(), line, "{'service': 'call', 'number': '06641234567', 'session': 'c', 'seconds': 99999}");

        assertThat(granted(call)).as("the included minutes").isEqualTo(60_000);
        assertThat(call.get("final").asBoolean()).isFalse();
        assertThat(granted(data(line, "a", "IT", PLENTY))).as("the EU limit").isEqualTo(21_600 * Uses.MB);
        assertThat(granted(data(line, "b", "AT", PLENTY)))
                .as("the rest of the volume")
                .isEqualTo(38_400 * Uses.MB);
        assertThat(granted(data(slowed, "a", "AT", PLENTY)))
                .as("the whole blocks of 100 kB in 20 GB")
                .isEqualTo(20_480 * Uses.MB / 102_400 * 102_400);
    }

    @Test
    void callsAndMessagesShareThePersonalLimitAndAnEmergencyCallIsNeverShort() {
        portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.PERSONAL, Money.of("1.00"));
        var berlin = "{'service': '%s', 'number': '+4930123456', 'session': '%s', 'seconds': 3600}";

        assertThat(granted(ask(portal.api(), line, berlin.formatted("call", "a"))))
                .as("4 × €0.22")
                .isEqualTo(240);
        assertThat(Stream.of("b", "c").map(id -> granted(ask(portal.api(), line, berlin.formatted("sms", id)))))
                .as("€0.07 fits once")
                .containsExactly(1L, 0L);
        assertThat(granted(ask(
                        portal.api(), line, "{'service': 'call', 'number': '112', 'session': '', 'seconds': 3600}")))
                .isEqualTo(3600);
        assertThat(portal.api()
                        .call("POST", path(line), "{'service': 'data', 'session': 'd', 'seconds': 60}")
                        .text())
                .contains("400", "bytes must say");
    }

    @Test
    void aGrantDoesNotCountOnARefillThatOnlyAnotherSessionWouldBook() {
        var path = "subscriptions/" + line.number().digits();
        line.use(Uses.megabytes(21_600).in("DE"), Uses.megabytes(37_400));
        assertThat(portal.api()
                        .call("PUT", path + "/automatic-refills/data-1000", "{'most': 2}")
                        .status())
                .isEqualTo(200);
        portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.PERSONAL, Money.of("0.50"));
        data(line, "a", "AT", 1000 * Uses.MB);
        data(line, "b", "AT", Uses.MB);

        assertThat(granted(data(line, "c", "DE", 200 * Uses.MB)) + granted(data(line, "d", "DE", 900 * Uses.MB)))
                .as("€0.50 buy 268.8 MB at €1.86 a GB")
                .isBetween(268 * Uses.MB, 269 * Uses.MB);
    }

    @Test
    void dataMustBeReportedBeforeTheMonthEnds() {
        portal.clock.set("2025-03-31T23:55");

        assertThat(data(line, "a", "CH", 1).get("valid_until").asString()).isEqualTo("2025-03-31T21:59:59Z");
    }

    @Test
    void parallelSessionsAreNeverGrantedMoreThanTheLimitBuys() {
        assertSharedBy(line, List.of(portal.api()));
    }

    @Test
    @Tag("postgres")
    @EnabledIfSystemProperty(named = "tarifblick.test.postgres", matches = ".+")
    void norOnTwoNodes() {
        var settings = new HashMap<>(portal.database.settings());
        settings.putAll(Map.of(
                "server.port",
                "0",
                "server.address",
                "127.0.0.1",
                "tarifblick.jobs",
                "false",
                "tarifblick.api.token",
                Api.MASTER_TOKEN));
        try (var second = Portal.start(portal.clock, settings)) {
            var other = new Api(second.getBean(PortalAddress.class).of("").replaceFirst("/$", ""), Api.MASTER_TOKEN);
            for (int round = 0; round < 5; round++) {
                assertSharedBy(portal.line(Sheets.LIWEST), List.of(portal.api(), other));
            }
        }
    }

    /** Four sessions at a time, which use some or all of each grant, and report in any order. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aNetworkThatHonoursItsGrantsLeavesNothingToWaive(int seed) {
        record Going(String id, Instant start, String country, long reported, long granted) {}
        var random = new Random(seed);
        var going = new ArrayList<Going>();
        line.use(Uses.megabytes(59_000));
        for (int step = 0; step < 160; step++) {
            portal.clock.advance(Duration.ofSeconds(1 + random.nextInt(5)));
            var session = going.size() < 4
                    ? new Going(
                            "s" + step,
                            portal.clock.instant(),
                            List.of("CH", "CH", "AT", "IT").get(random.nextInt(4)),
                            0,
                            0)
                    : going.remove(random.nextInt(going.size()));
            long used = session.reported()
                    + (random.nextBoolean() ? session.granted() : random.nextLong(session.granted() + 1));
            boolean goesOn = session.granted() == 0 || random.nextInt(4) > 0;
            report(line, session.id(), session.start(), session.country(), used, goesOn);
            long more = goesOn
                    ? granted(data(
                            line,
                            session.id(),
                            session.country(),
                            1 + random.nextLong(session.country().equals("CH") ? Uses.MB : 900 * Uses.MB)))
                    : 0;
            if (more > 0) {
                going.add(new Going(session.id(), session.start(), session.country(), used, more));
            } else if (goesOn) {
                report(line, session.id(), session.start(), session.country(), used, false);
            }
        }
        going.forEach(session -> report(
                line, session.id(), session.start(), session.country(), session.reported() + session.granted(), false));

        var tally = line.status().balance().tally();
        assertThat(tally.waived()).isEqualTo(Amount.ZERO);
        assertThat(tally.dataAbroad().payable()).as("less than a block is left").isGreaterThan(Money.of("58.46"));
    }

    private static void assertSharedBy(Line line, List<Api> nodes) {
        var sum = new AtomicLong();
        Race.of(IntStream.range(0, 12)
                .<Runnable>mapToObj(i -> () -> sum.addAndGet(granted(ask(
                        nodes.get(i % nodes.size()),
                        line,
                        "{'service': 'data', 'country': 'CH', 'session': 's%d', 'bytes': %d}".formatted(i, Uses.MB)))))
                .toArray(Runnable[]::new));
        assertThat(sum).hasValue(BLOCKS_39);
    }

    private JsonNode data(Line of, String session, String country, long bytes) {
        return ask(
                portal.api(),
                of,
                "{'service': 'data', 'country': '%s', 'session': '%s', 'bytes': %d}"
                        .formatted(country, session, bytes));
    }

    private void report(Line of, String id, Instant start, String country, long bytes, boolean running) {

        assertThat(portal.api()
                        .call(
                                "POST",
                                "usage",
                                "[{'id': '%s', 'subscriber': '%s', 'start': '%s', 'service': 'data', 'country': '%s', 'seconds': %d, 'bytes_down': %d, 'running': %b}]"
                                        .formatted(
                                                id,
                                                of.number(),
                                                start,
                                                country,
                                                Duration.between(start, portal.clock.instant())
                                                        .toSeconds(),
                                                bytes,
                                                running))
                        .counts())
                .containsExactly(1, 0, 0, 0);
    }

    private static JsonNode ask(Api api, Line of, String body) {
        return api.call("POST", path(of), body).json();
    }

    private static String path(Line of) {
        return "subscriptions/" + of.number().digits() + "/authorisations";
    }

    private static long granted(JsonNode answer) {
        assertThat(answer.get("allowed").asBoolean())
                .isEqualTo(answer.get("granted").asLong() > 0);
        return answer.get("granted").asLong();
    }
}
