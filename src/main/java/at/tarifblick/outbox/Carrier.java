package at.tarifblick.outbox;

import java.io.IOException;

/** Delivers the messages of one channel. */
interface Carrier {
    OutboxMessage.Channel channel();

    boolean isConfigured();

    /** Returns only once the other side has taken the message. */
    void deliver(OutboxMessage message) throws IOException, InterruptedException;
}
