package at.tarifblick.intake;

import static at.tarifblick.Uses.call;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.support.Api;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class StarvationTest {
    /** Enough to be past the part of a file that is received without a turn. */
    private static final String LONG_BEGINNING = Line.HEADER + "\n".repeat(300_000);

    private static TestPortal portal;

    @BeforeAll
    static void start() {
        portal = new TestPortal(Map.of("tarifblick.intake.patience", "2s", "server.tomcat.connection-timeout", "3s"));
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    @Test
    void slowUploadsAndAFloodOfSmallOnesKeepNothingElseWaiting() throws Exception {
        var line = portal.line(Sheets.LIWEST).withPassword();
        var api = portal.api();
        var release = new CountDownLatch(1);
        long before = newestImport();
        try (var threads = Executors.newVirtualThreadPerTaskExecutor();
                var one = upload(LONG_BEGINNING);
                var two = upload(LONG_BEGINNING)) {
            try {
                var slow = threads.submit(() -> {
                    for (int i = 0; i < 1200 && !release.await(100, TimeUnit.MILLISECONDS); i++) {
                        send(one, "\n".repeat(1000));
                        send(two, "\n".repeat(1000));
                    }
                    return true;
                });
                await().until(() -> newestImport() == before + 2);
                assertThat(api.csv("usage", line.file()).status())
                        .as("a small file has turns of its own")
                        .isEqualTo(200);

                var flood = IntStream.range(0, 300)
                        .mapToObj(i -> threads.submit(() -> api.csv("usage", line.file())))
                        .toList();
                assertThat(api.get("/actuator/health").status()).isEqualTo(200);
                assertThat(line.authorise(call("112", 1))).isEqualTo("allowed");
                assertThat(api.with("")
                                .send(
                                        "POST",
                                        "/sign-in",
                                        HttpRequest.BodyPublishers.ofString(
                                                "username=" + line.row().email() + "&password="
                                                        + TestPortal.PASSWORD.replace(' ', '+')),
                                        "Content-Type",
                                        "application/x-www-form-urlencoded")
                                .header("Location"))
                        .isNotEmpty()
                        .doesNotContain("sign-in");
                var large = api.csv("usage", LONG_BEGINNING);
                assertThat(large.status()).isEqualTo(503);
                assertThat(large.header("Retry-After")).isEqualTo("15");
                for (var answer : flood) {
                    assertThat(answer.get().status()).isIn(200, 503);
                }
                assertThat(slow).as("all that was answered while both went on").isNotDone();
            } finally {
                release.countDown();
            }
        }
    }

    @Test
    void aSenderThatStallsOrDripsIsCutOff() throws Exception {

        try (var stalled = upload(LONG_BEGINNING);
                var dripping = upload(Line.HEADER)) {
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(200))
                    .until(() -> {
                        send(dripping, "\n");
                        return dripping.getInputStream().available() > 0;
                    });
            for (var socket : List.of(stalled, dripping)) {
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .isEqualTo("HTTP/1.1 408");
            }
        }

        assertThat(imports().getFirst().failure()).hasValue("the sender stalled, and was cut off; send the file again");
    }

    private static long newestImport() {
        return imports().stream().mapToLong(ImportRun::id).max().orElse(0);
    }

    private static List<ImportRun> imports() {
        return portal.get(ImportLog.class).page(Actor.SYSTEM, 0).items();
    }

    private static Socket upload(String beginning) throws IOException {
        var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(portal.address()).getPort());
        socket.setSoTimeout(60_000);
        send(
                socket,
                "POST /api/v1/usage HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + Api.MASTER_TOKEN
                        + "\r\nContent-Type: text/csv\r\nContent-Length: 100000000\r\n\r\n" + beginning);
        return socket;
    }

    private static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }
}
