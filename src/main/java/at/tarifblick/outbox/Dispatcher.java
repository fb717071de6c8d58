package at.tarifblick.outbox;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.storage.Columns;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.data.domain.Limit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Delivers the outbox, at least once, outside any transaction. Each channel has its own run, so neither waits for the other. */
@Component
public class Dispatcher {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    /** After this, a message whose node died while sending is tried again. */
    private static final Duration CLAIM = Duration.ofMinutes(2);

    private final OutboxMessages messages;
    private final MailCarrier mail;
    private final WebhookCarrier webhook;
    private final Clock clock;

    Dispatcher(OutboxMessages messages, MailCarrier mail, WebhookCarrier webhook, Clock clock) {
        this.messages = messages;
        this.mail = mail;
        this.webhook = webhook;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 1000)
    public void deliverMail() {
        deliverAll(mail);
    }

    @Scheduled(fixedDelay = 1000)
    public void deliverWebhooks() {
        deliverAll(webhook);
    }

    private void deliverAll(Carrier carrier) {
        boolean progress = carrier.isConfigured();
        while (progress) {
            progress = false;
            for (var message : messages.due(carrier.channel(), clock.instant(), Limit.of(100))) {
                if (!Thread.currentThread().isInterrupted()
                        && messages.claim(
                                        message.id(),
                                        message.attempts(),
                                        clock.instant().plus(CLAIM))
                                == 1) {
                    progress |= deliver(carrier, message);
                }
            }
        }
    }

    private boolean deliver(Carrier carrier, OutboxMessage message) {
        try {
            carrier.deliver(message);
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
            return false;
        } catch (IOException | RuntimeException e) {
            var pause = FIRST_PAUSE.multipliedBy(1L << Math.min(message.attempts(), 12));
            var next = clock.instant().plus(pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE);
            var cause = e.getMessage() == null ? e : NestedExceptionUtils.getMostSpecificCause(e);
            messages.failed(
                    message.id(),
                    Columns.fitted(
                            requireNonNullElse(
                                    cause.getMessage(), cause.getClass().getSimpleName()),
                            500),
                    next);
            return false;
        }
        messages.deleteAllByIdInBatch(List.of(message.id()));
        return true;
    }
}
