package at.tarifblick.outbox;

import java.time.Duration;

/** Delivers the messages of one channel. */
interface Carrier {
    boolean isConfigured();

    /** Tells one destination from another, without giving away a secret in its address. */
    String destination();

    /** Longer than any attempt can take. After it, a message whose node died while sending is tried again. */
    Duration claim();

    Outcome deliver(OutboxMessage.New message);
}
