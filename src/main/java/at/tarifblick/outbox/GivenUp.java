package at.tarifblick.outbox;

import at.tarifblick.wording.Phrase;
import java.time.Instant;

/**
 * A message that was never delivered.
 *
 * @param topic the restriction that an order would have set or lifted, if any
 */
public record GivenUp(
        OutboxMessage.Channel channel,
        String recipient,
        String subject,
        String topic,
        Phrase description,
        Instant at,
        String error) {}
