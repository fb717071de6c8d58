package at.tarifblick.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Posts to the network's endpoint, signed with HMAC-SHA256 over id, timestamp and body. */
@Component
class WebhookCarrier implements Carrier, AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int SHORTEST_SECRET = 16;

    private final @Nullable URI endpoint;
    private final String secret;
    private final Clock clock;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();

    WebhookCarrier(
            @Value("${tarifblick.webhook.url:}") String url,
            @Value("${tarifblick.webhook.secret:}") String secret,
            Clock clock) {
        if (!url.isEmpty() && (!url.matches("https?://\\S+") || secret.length() < SHORTEST_SECRET)) {
            throw new IllegalArgumentException("tarifblick.webhook needs an http(s) url and a secret of at least "
                    + SHORTEST_SECRET + " characters");
        }
        endpoint = url.isEmpty() ? null : URI.create(url);
        this.secret = secret;
        this.clock = clock;
    }

    @Override
    public OutboxMessage.Channel channel() {
        return OutboxMessage.Channel.WEBHOOK;
    }

    @Override
    public boolean isConfigured() {
        return endpoint != null;
    }

    @Override
    public void deliver(OutboxMessage message) throws IOException, InterruptedException {
        var timestamp = Long.toString(clock.instant().getEpochSecond());
        var request = HttpRequest.newBuilder(requireNonNull(endpoint))
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("Webhook-Id", message.messageId())
                .header("Webhook-Timestamp", timestamp)
                .header("Webhook-Signature", "v1," + sign(message.messageId() + "." + timestamp + "." + message.body()))
                .POST(HttpRequest.BodyPublishers.ofString(message.body()))
                .build();
        // As a stream, so that an answer whose body never ends cannot hold up the rest.
        var response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        response.body().close();
        if (response.statusCode() / 100 != 2) {
            throw new IOException("The endpoint answered " + response.statusCode());
        }
    }

    private String sign(String content) {
        try {
            var mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
            return Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        http.shutdownNow();
    }
}
