package at.tarifblick.outbox;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Delivers the outbox, at least once, outside any transaction. Urgent lanes have senders of their own. */
@Component
public class Dispatcher implements AutoCloseable {
    private static final int MAILS_AT_ONCE = 2;

    /** How long a notice stands back for orders under way, since the endpoint may take one request at a time. */
    private static final Duration GIVING_WAY = Duration.ofSeconds(2);

    private static final Duration TO_FINISH = Duration.ofSeconds(3);

    private final Deliveries deliveries;
    private final boolean runsJobs;
    private final ExecutorService threads = Executors.newCachedThreadPool(
            Thread.ofPlatform().name("outbox-", 1).daemon().factory());
    private final AtomicLong attempts = new AtomicLong();
    private final Senders orders;
    private final Senders notices;
    private final Senders accountMail;
    private final Senders noticeMail;

    Dispatcher(
            Deliveries deliveries,
            Carriers carriers,
            WebhookSettings settings,
            @Value("${tarifblick.jobs:true}") boolean runsJobs) {
        this.deliveries = deliveries;
        this.runsJobs = runsJobs;
        var mail = carriers.mail;
        var webhook = carriers.webhook;
        orders = new Senders(settings.ordersAtOnce(), threads, inTurns(webhook, Lane.ORDER, Lane.CODE));
        var patient = inTurns(webhook, Lane.NOTICE, Lane.REPEAT);
        notices = new Senders(settings.noticesAtOnce(), threads, () -> {
            orders.wake();
            orders.awaitIdle(GIVING_WAY);
            return patient.get();
        });
        accountMail = new Senders(MAILS_AT_ONCE, threads, inTurns(mail, Lane.ACCOUNT_MAIL));
        noticeMail = new Senders(MAILS_AT_ONCE, threads, inTurns(mail, Lane.NOTICE_MAIL));
    }

    /** Returns once no mail is due or under way. */
    public void deliverMail() {
        drain(List.of(accountMail, noticeMail));
    }

    /** Returns once no webhook is due or under way. */
    public void deliverWebhooks() {
        drain(List.of(orders, notices));
        announceChanges();
    }

    /** For retries, and for what another node has written. */
    @Scheduled(fixedDelay = 1000)
    void poll() {
        all().forEach(Senders::wake);
    }

    @Scheduled(fixedDelay = 250)
    void pollOrders() {
        orders.wake();
    }

    @Scheduled(fixedDelay = 500)
    void announceChanges() {
        deliveries.announceChanges();
    }

    void wakeOnCommit(Lane lane) {
        if (runsJobs) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    sendersOf(lane).wake();
                }
            });
        }
    }

    private Senders sendersOf(Lane lane) {
        return switch (lane) {
            case ORDER, CODE -> orders;
            case REPEAT, NOTICE -> notices;
            case ACCOUNT_MAIL -> accountMail;
            case NOTICE_MAIL -> noticeMail;
        };
    }

    private Supplier<Optional<Runnable>> inTurns(Carrier carrier, Lane... lanes) {
        var turns = new ArrayDeque<>(List.of(lanes));
        return () -> {
            for (int tried = 0; carrier.isConfigured() && tried < turns.size(); tried++) {
                var lane = turns.remove();
                turns.add(lane);
                var claimed = deliveries.begin(lane, carrier);
                if (claimed.isPresent()) {
                    return Optional.of(() -> attempt(carrier, claimed.get()));
                }
            }
            return Optional.empty();
        };
    }

    private void attempt(Carrier carrier, OutboxMessage message) {
        Outcome outcome;
        try {
            outcome = carrier.deliver(message.content());
        } catch (RuntimeException e) {
            outcome = new Outcome.Failed(Outcome.describe(e));
        }
        deliveries.end(message, carrier, outcome);
        attempts.incrementAndGet();
    }

    /** In rounds, as a message that leaves one lane may let the next go on in another. */
    private void drain(List<Senders> senders) {
        long before;
        do {
            before = attempts.get();
            senders.forEach(Senders::wake);
            senders.forEach(each -> each.awaitIdle(Duration.ofDays(1)));
        } while (attempts.get() != before);
    }

    private Stream<Senders> all() {
        return Stream.of(orders, notices, accountMail, noticeMail);
    }

    @Override
    public void close() {
        all().forEach(Senders::stop);
        all().forEach(senders -> senders.awaitIdle(TO_FINISH));
        threads.shutdown();
    }
}
