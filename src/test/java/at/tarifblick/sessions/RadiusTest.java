package at.tarifblick.sessions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.identity.ApiTokens;
import at.tarifblick.identity.Scope;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** Debian's FreeRADIUS with the shipped configuration, and its radclient as the gateway. {@code .ci/run} installs them. */
@EnabledIf("isInstalled")
class RadiusTest {
    private static final String SERVER = "/usr/sbin/freeradius";
    private static final String SECRET = "the-secret-of-the-tests";
    private static final String SIGNED = ", Message-Authenticator = 0x00";

    private final TestPortal portal = TestPortal.shared();
    private final Line line = portal.line(Sheets.LIWEST).withPassword().inEnglish();
    private final long began = TestClock.at("2025-03-20T09:00").getEpochSecond();
    private int authPort;
    private int accountingPort;
    private Process server;

    @TempDir
    Path folder;

    static boolean isInstalled() {
        return Files.exists(Path.of(SERVER)) || System.getenv("CI") != null;
    }

    @BeforeEach
    void start() throws IOException {
        start(Map.of());
    }

    private void start(Map<String, String> settings) throws IOException {
        try (var one = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                var other = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            authPort = one.getLocalPort();
            accountingPort = other.getLocalPort();
        }
        var log = folder.resolve("radius.log");
        var builder = new ProcessBuilder(SERVER, "-f", "-d", "docker/radius")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "RADIUS_ADDRESS",
                        "127.0.0.1",
                        "RADIUS_GATEWAY",
                        "127.0.0.1",
                        "RADIUS_SECRET",
                        SECRET,
                        "RADIUS_AUTH_PORT",
                        "" + authPort,
                        "RADIUS_ACCT_PORT",
                        "" + accountingPort,
                        "TARIFBLICK_URL",
                        portal.address(),
                        "TARIFBLICK_TOKEN",
                        portal.get(ApiTokens.class)
                                .issue(Actor.SYSTEM, "RADIUS", Set.of(Scope.USAGE, Scope.AUTHORISATIONS))));
        builder.environment().putAll(settings);
        server = builder.start();
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(Files.readString(log)).contains("Ready to process requests"));
    }

    @AfterEach
    void stop() {
        server.destroy();
    }

    @Test
    void theMeterMovesDuringASessionAndAfterTheStopTheNextRequestIsRejected() throws Exception {
        try (var tab = Tab.phone(portal.address())) {
            tab.signIn(line.row().email()).shows("Data left 60 GB");
            assertThat(access("23203")).contains("Access-Accept");
            assertThat(account("Start", 0, "23203", 0)).contains("Accounting-Response");
            // 5,000 MB are one gigaword and 904 MB.
            assertThat(account("Interim-Update", 600, "23203", 5000 * Uses.MB)).contains("Accounting-Response");
            tab.shows("Data left 55 GB");
        }
        assertThat(access("22801")).contains("Access-Accept");
        assertThat(account("Interim-Update", 900, "22801", 5000 * Uses.MB)).contains("Accounting-Response");
        for (int again = 0; again < 2; again++) {
            assertThat(account("Stop", 1200, "22801", 5004 * Uses.MB)).contains("Accounting-Response");
        }

        assertThat(line.total()).isEqualTo("80.00");
        assertThat(line.status().balance().tally().waived())
                .as("40 blocks cost €61.44")
                .isEqualTo(Amount.of("1.44"));
        assertThat(access("22801")).contains("Access-Reject", "data-limit-abroad");
        assertThat(access("23203")).contains("Access-Accept");
    }

    @Test
    void whatIsNotStoredIsNotAcknowledged() throws Exception {
        assertThat(account("Start", 0, "99999", 0)).as("a rejected row").doesNotContain("Received");
        assertThat(send("auth", authPort, "Calling-Station-Id = \"436770009999\""))
                .as("a stranger")
                .contains("Access-Reject");
        var tokens = portal.get(ApiTokens.class);
        tokens.revoke(Actor.SYSTEM, tokens.all(Actor.SYSTEM).getFirst().id());

        assertThat(List.of(account("Start", 0, "23203", 0), access("23203")))
                .as("a portal that refuses")
                .noneMatch(answer -> answer.contains("Received"));
    }

    @Test
    void whatWasUsedBeforeABorderIsNotChargedBeyondIt() throws Exception {
        assertThat(List.of(account("Start", 0, "23201", 0), account("Interim-Update", 600, "22801", 50 * Uses.MB)))
                .allMatch(answer -> answer.contains("Accounting-Response"));

        assertThat(line.total()).isEqualTo("20.00");
        assertThat(access("22801")).contains("Access-Accept");
    }

    @Test
    void reportsWithoutTheSessionsTimeOrWithoutCountersAreBilledAcrossARestart() throws Exception {
        var answers = new ArrayList<String>();
        for (var report : List.of(
                "Start, Event-Timestamp = " + began,
                "Interim-Update, Event-Timestamp = %d, Acct-Output-Octets = %d".formatted(began + 600, 4 * Uses.MB),
                "Interim-Update, Event-Timestamp = " + (began + 900),
                "Interim-Update, Event-Timestamp = %d, Acct-Session-Time = 0, Acct-Output-Octets = %d"
                        .formatted(began + 1200, 5 * Uses.MB),
                "Stop, Event-Timestamp = %d, Acct-Output-Octets = %d".formatted(began + 1800, 3 * Uses.MB))) {
            answers.add(send("acct", accountingPort, attributes("23201") + ", Acct-Status-Type = " + report));
        }

        assertThat(answers).allMatch(answer -> answer.contains("Accounting-Response"));
        assertThat(line.status().sums().presence().atHome().bytes()).isEqualTo(8 * Uses.MB);
    }

    @Test
    void repliesAreSignedAndUnsignedRequestsCanBeIgnored() throws Exception {
        assertThat(List.of(
                        access("23201"),
                        access("unreadable"),
                        send("auth", authPort, attributes("23201")),
                        send("status", authPort, "NAS-Port = 1" + SIGNED),
                        send("status", accountingPort, "NAS-Port = 1" + SIGNED),
                        send(
                                "acct",
                                accountingPort,
                                attributes("23201") + ", Acct-Status-Type = Accounting-On" + SIGNED)))
                .allSatisfy(answer ->
                        assertThat(answer).containsPattern("Received .*\\s+Message-Authenticator = 0x\\p{XDigit}{32}"));

        stop();
        start(Map.of("RADIUS_REQUIRE_MESSAGE_AUTHENTICATOR", "yes"));
        assertThat(send("auth", authPort, attributes("23201"))).doesNotContain("Received");
        assertThat(access("23201")).contains("Access-Accept");
    }

    private String access(String network) throws Exception {
        return send("auth", authPort, attributes(network) + SIGNED);
    }

    private String account(String type, long seconds, String network, long bytes) throws Exception {
        return send(
                "acct",
                accountingPort,
                attributes(network)
                        + ", Acct-Status-Type = %s, Event-Timestamp = %d, Acct-Session-Time = %d, Acct-Output-Gigawords = %d, Acct-Output-Octets = %d"
                                .formatted(type, began + seconds, seconds, bytes >> 32, bytes & 0xffffffffL));
    }

    private String attributes(String network) {
        return "User-Name = \"web\", Acct-Session-Id = \"1\", NAS-IP-Address = 127.0.0.1, Calling-Station-Id = \""
                + line.number().digits() + "\", 3GPP-SGSN-MCC-MNC = \"" + network + "\"";
    }

    private String send(String kind, int port, String attributes) throws Exception {
        var client = new ProcessBuilder("radclient", "-x", "-r", "1", "-t", "3", "127.0.0.1:" + port, kind, SECRET)
                .redirectErrorStream(true)
                .start();
        try (var in = client.getOutputStream()) {
            in.write((attributes + "\n").getBytes(UTF_8));
        }
        // It names the answer that it expected too.
        return new String(client.getInputStream().readAllBytes(), UTF_8).replaceAll("Expected \\S+", "");
    }
}
