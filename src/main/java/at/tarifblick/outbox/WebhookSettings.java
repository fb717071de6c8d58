package at.tarifblick.outbox;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where orders go.
 *
 * @param noticesAtOnce an order may find this many ahead of it at an endpoint that takes one request at a time
 */
@ConfigurationProperties("tarifblick.webhook")
record WebhookSettings(
        @DefaultValue("") String url,
        @DefaultValue("") String secret,
        @DefaultValue("") String signingKey,
        @DefaultValue("8") int ordersAtOnce,
        @DefaultValue("1") int noticesAtOnce) {
    WebhookSettings {
        if (ordersAtOnce < 1 || noticesAtOnce < 1) {
            throw new IllegalArgumentException(
                    "tarifblick.webhook needs orders-at-once and notices-at-once of at least 1");
        }
    }

    @Override
    public String toString() {
        return "tarifblick.webhook";
    }
}
