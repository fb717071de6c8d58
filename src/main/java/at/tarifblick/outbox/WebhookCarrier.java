package at.tarifblick.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Posts to the network's endpoint, as the Standard Webhooks specification has it. */
@Component
class WebhookCarrier implements Carrier, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebhookCarrier.class);
    private static final Duration TO_CONNECT = Duration.ofSeconds(10);
    private static final Duration TO_ANSWER = Duration.ofSeconds(30);

    private record Endpoint(URI uri, Signatures signatures) {}

    private final @Nullable Endpoint endpoint;
    private final String destination;
    private final Clock clock;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TO_CONNECT)
            .build();

    WebhookCarrier(WebhookSettings settings, Clock clock) {
        var url = settings.url();
        if (!url.matches("(https?://\\S+)?")) {
            throw new IllegalArgumentException("tarifblick.webhook needs an http(s) url");
        }
        endpoint = url.isEmpty()
                ? null
                : new Endpoint(URI.create(url), new Signatures(settings.secret(), settings.signingKey()));
        destination = UUID.nameUUIDFromBytes(url.getBytes(UTF_8)).toString();
        this.clock = clock;
    }

    @Override
    public boolean isConfigured() {
        return endpoint != null;
    }

    @Override
    public String destination() {
        return destination;
    }

    @Override
    public Duration claim() {
        return TO_ANSWER.multipliedBy(2);
    }

    @Override
    public Outcome deliver(OutboxMessage.New message) {
        var to = requireNonNull(endpoint);
        var timestamp = Long.toString(clock.instant().getEpochSecond());
        var request = HttpRequest.newBuilder(to.uri())
                .timeout(TO_ANSWER)
                .header("Content-Type", "application/json")
                .header("Webhook-Id", message.messageId())
                .header("Webhook-Timestamp", timestamp)
                .header("Webhook-Signature", to.signatures().header(message.messageId(), timestamp, message.body()))
                .POST(HttpRequest.BodyPublishers.ofString(message.body()))
                .build();
        try {
            // As a stream, so that an answer whose body never ends cannot hold up the rest.
            var response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            if (response.statusCode() == 410) {
                LOG.error("The webhook endpoint answered 410 Gone. No order leaves until tarifblick.webhook.url"
                        + " changes, or an administrator tries again on the Outbox screen.");
            }
            return Answers.read(
                    response.statusCode(),
                    response.headers().firstValue("Retry-After").orElse(""),
                    message.lane(),
                    clock.instant());
        } catch (IOException | InterruptedException e) {
            // An interrupt is not passed on: the sender has yet to write this outcome.
            return new Outcome.Failed(Outcome.describe(e));
        }
    }

    @Override
    public void close() {
        http.shutdownNow();
    }
}
