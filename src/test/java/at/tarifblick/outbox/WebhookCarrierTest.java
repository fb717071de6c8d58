package at.tarifblick.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.support.Network;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookCarrierTest {
    private static final String KEY =
            "whsec_" + Base64.getEncoder().encodeToString("thirty-two bytes for these tests".getBytes(UTF_8));
    private static final Instant NOW = Instant.parse("2025-03-20T09:00:00Z");

    @Test
    void theOfficialVerifierAcceptsTheSigningKeyAndTheSecretKeepsItsMeaning() throws Exception {
        var byKey = post("", KEY);
        var byBoth = post(Network.SECRET, KEY);
        var bySecret = post(KEY, "");

        verify(new Webhook(KEY), byKey);
        verify(new Webhook(KEY), byBoth);
        verify(new Webhook(Network.SECRET.getBytes(UTF_8)), byBoth);
        verify(new Webhook(KEY.getBytes(UTF_8)), bySecret);
        assertThat(Stream.of(byKey, byBoth, bySecret))
                .extracting(order -> order.signature().split(" ", -1).length)
                .containsExactly(1, 2, 1);
        assertThatThrownBy(() -> verify(new Webhook(Network.SECRET.getBytes(UTF_8)), byKey))
                .isInstanceOf(WebhookVerificationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "'',''",
        "short,''",
        "'',whsec_c2hvcnQ=",
        "'',whsec_not Base64 although it is long enough",
        "'',dGhpcnR5LXR3byBieXRlcyBmb3IgdGhlc2UgdGVzdHM="
    })
    void aMissingOrWeakKeyStopsTheStart(String secret, String key) {
        assertThatThrownBy(() -> new Signatures(secret, key)).hasMessageStartingWith("tarifblick.webhook");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            429 | 600                           | NOTICE | 600   | ORDER REPEAT NOTICE
            503 | Thu, 20 Mar 2025 09:02:00 GMT | ORDER  | 120   | ORDER REPEAT NOTICE
            429 | 99999999999999999999          | ORDER  | 86400 | ORDER REPEAT NOTICE
            429 | soon                          | ORDER  | 5     | ORDER REPEAT NOTICE
            429 | ''                            | NOTICE | 5     | REPEAT NOTICE
            502 | ''                            | NOTICE | 5     | REPEAT NOTICE
            504 | Thu, 20 Mar 2025 08:00:00 GMT | ORDER  | 5     | REPEAT NOTICE
            """)
    void anEndpointUnderLoadIsLeftAlone(int status, String retryAfter, Lane lane, long seconds, String paused) {
        assertThat(Answers.read(status, retryAfter, lane, NOW))
                .isEqualTo(new Outcome.Failed(
                        "The endpoint answered " + status,
                        Stream.of(paused.split(" ", -1)).map(Lane::valueOf).collect(Collectors.toSet()),
                        NOW.plusSeconds(seconds)));
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 400, 404, 500, 503})
    void anyOtherFailureConcernsItsMessageAlone(int status) {
        assertThat(Answers.read(status, "", Lane.ORDER, NOW))
                .isEqualTo(new Outcome.Failed("The endpoint answered " + status));
    }

    /** By the system's clock, as the verifier refuses an old timestamp. */
    private static Network.Order post(String secret, String key) throws IOException {
        try (var network = new Network();
                var carrier =
                        new WebhookCarrier(new WebhookSettings(network.url(), secret, key, 1, 1), Clock.systemUTC())) {
            var message = new OutboxMessage.New(
                    Lane.NOTICE, "an-id", "+436770000001", "notice", "{\"text\":\"€ 60 für Daten\"}", NOW);
            assertThat(carrier.deliver(message)).isEqualTo(new Outcome.Delivered());
            return network.asked().getFirst();
        }
    }

    private static void verify(Webhook verifier, Network.Order order) throws WebhookVerificationException {
        verifier.verify(
                order.body(),
                Map.of(
                        "webhook-id", List.of(order.id()),
                        "webhook-timestamp", List.of(order.timestamp()),
                        "webhook-signature", List.of(order.signature())));
    }
}
