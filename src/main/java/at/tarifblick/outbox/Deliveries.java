package at.tarifblick.outbox;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/**
 * Writes down each attempt before it begins, and its outcome afterwards. While the database takes no writes, nothing is
 * sent, and an outcome is kept until it does: so nothing is sent twice for that reason.
 */
@Component
class Deliveries {
    /** As RFC 5321 has it for mail. Orders are never given up unasked. */
    static final Duration LIFETIME = Duration.ofDays(5);

    /** So that what waited while the portal was down is not lost to one failure. */
    private static final int FEWEST_ATTEMPTS = 10;

    private static final Logger LOG = LoggerFactory.getLogger(Deliveries.class);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final int LONGEST_ERROR = 500;

    private final OutboxMessages messages;
    private final GivenUpMessages givenUp;
    private final Pauses pauses;
    private final Transactions transactions;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;
    private final Queue<Runnable> unwritten = new ArrayDeque<>();
    private final Set<SubscriberNumber> changed = ConcurrentHashMap.newKeySet();

    Deliveries(
            OutboxMessages messages,
            GivenUpMessages givenUp,
            Pauses pauses,
            Transactions transactions,
            ApplicationEventPublisher publisher,
            Clock clock) {
        this.messages = messages;
        this.givenUp = givenUp;
        this.pauses = pauses;
        this.transactions = transactions;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** Claims the next message that is due in a lane. */
    Optional<OutboxMessage> begin(Lane lane, Carrier carrier) {
        writeOutcomes();
        while (true) {
            var due = messages.due(lane, clock.instant())
                    .filter(message -> pauses.of(lane, carrier, clock.instant()).isEmpty());
            if (due.isEmpty()
                    || transactions.get(
                            () -> messages.claim(due.get(), clock.instant().plus(carrier.claim())))) {
                return due;
            }
        }
    }

    void end(OutboxMessage message, Carrier carrier, Outcome outcome) {
        Runnable writing = () -> {
            transactions.run(() -> write(message, carrier, outcome));
            if (message.lane() == Lane.ORDER && (outcome instanceof Outcome.Delivered || message.attempts() == 0)) {
                changed.add(message.number());
            }
        };
        try {
            writing.run();
        } catch (RuntimeException e) {
            synchronized (unwritten) {
                unwritten.add(writing);
            }
            throw e;
        }
    }

    /** Apart from sending, as a listener may have to wait for a subscription that an import holds. */
    void announceChanges() {
        var numbers = Set.copyOf(changed);
        if (!numbers.isEmpty()) {
            changed.removeAll(numbers);
            transactions.run(() -> publisher.publishEvent(new OrdersChanged(numbers)));
        }
    }

    void giveUp(OutboxMessage message, String error) {
        if (messages.remove(message)) {
            givenUp.add(message, Columns.fitted(error, LONGEST_ERROR), clock.instant());
            announceEnd(message, false);
        }
    }

    private void announceEnd(OutboxMessage message, boolean delivered) {
        if (message.lane() == Lane.NOTICE_MAIL) {
            publisher.publishEvent(new MailEnded(message.content().messageId(), delivered));
        }
    }

    private void writeOutcomes() {
        synchronized (unwritten) {
            while (!unwritten.isEmpty()) {
                unwritten.element().run();
                unwritten.remove();
            }
        }
    }

    private void write(OutboxMessage message, Carrier carrier, Outcome outcome) {
        switch (outcome) {
            case Outcome.Delivered delivered -> {
                if (messages.remove(message)) {
                    givenUp.supersede(message);
                    announceEnd(message, true);
                }
            }
            case Outcome.Undeliverable undeliverable -> {
                LOG.warn("A mail is undeliverable, and was given up: {}", undeliverable.error());
                giveUp(message, undeliverable.error());
            }
            case Outcome.Failed failed -> {
                var error = Columns.fitted(failed.error(), LONGEST_ERROR);
                failed.pausing().forEach(lane -> pauses.begin(lane, carrier, new Pause(failed.until(), error)));
                if (hasExpired(message)) {
                    giveUp(message, error);
                } else {
                    messages.failed(message, error, nextAttempt(message.attempts()));
                }
            }
        }
    }

    private boolean hasExpired(OutboxMessage message) {
        return !message.lane().carriesOrders()
                && message.attempts() + 1 >= FEWEST_ATTEMPTS
                && message.createdAt().plus(LIFETIME).isBefore(clock.instant());
    }

    /** Waits of a minute and more are up to a tenth shorter by chance, so that what failed together does not return together. */
    private Instant nextAttempt(int failuresBefore) {
        long seconds = Math.min(FIRST_WAIT.toSeconds() << Math.min(failuresBefore, 12), LONGEST_WAIT.toSeconds());
        return clock.instant()
                .plusSeconds(seconds
                        - (seconds < 60 ? 0 : ThreadLocalRandom.current().nextLong(seconds / 10)));
    }
}
