package at.tarifblick.outbox;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Shows what has not been delivered, and lets staff mend it. */
@Service
@Transactional
public class Backlog {
    private static final int MOST_SHOWN = 200;
    private static final Duration SHOWN_FOR = Duration.ofDays(31);

    private final OutboxMessages messages;
    private final GivenUpMessages givenUp;
    private final Pauses pauses;
    private final Deliveries deliveries;
    private final Carrier mail;
    private final Carrier webhook;
    private final ApplicationEventPublisher publisher;
    private final Audit audit;
    private final Clock clock;

    Backlog(
            OutboxMessages messages,
            GivenUpMessages givenUp,
            Pauses pauses,
            Deliveries deliveries,
            Carriers carriers,
            ApplicationEventPublisher publisher,
            Audit audit,
            Clock clock) {
        this.messages = messages;
        this.givenUp = givenUp;
        this.pauses = pauses;
        this.deliveries = deliveries;
        mail = carriers.mail;
        webhook = carriers.webhook;
        this.publisher = publisher;
        this.audit = audit;
        this.clock = clock;
    }

    public long waitingOrders() {
        return messages.count(Lane.ORDER);
    }

    public long givenUpOrders() {
        return givenUp.count(true);
    }

    public long givenUpMailsAndNotices() {
        return givenUp.count(false);
    }

    /** The pause that holds back orders, if there is one. */
    public Optional<Pause> pause() {
        return pauses.of(Lane.ORDER, webhook, clock.instant());
    }

    public List<GivenUp> givenUp(Actor actor) {
        actor.requireAdministrator();
        return givenUp.first(MOST_SHOWN);
    }

    /** Those given up, and then those that wait, oldest first. The caller has checked who may see the number. */
    public List<OpenOrder> openOrders(SubscriberNumber number) {
        var waiting = messages.ordersFor(number.toString());
        boolean delayed = !waiting.isEmpty()
                && (!waiting.getFirst().lastError().isEmpty() || !webhook.isConfigured() || pause().isPresent());
        var stage = delayed ? OpenOrder.Stage.DELAYED : OpenOrder.Stage.UNDER_WAY;
        return Stream.concat(
                        givenUp.ordersFor(number.toString()).stream()
                                .map(order -> new OpenOrder(order.topic(), OpenOrder.Stage.GIVEN_UP)),
                        waiting.stream()
                                .map(order -> new OpenOrder(
                                        order.topic(), order.lane() == Lane.REPEAT ? OpenOrder.Stage.REPEATED : stage)))
                .toList();
    }

    /** Also ends a pause, that after a 410 included. */
    public void retryNow(Actor actor) {
        actor.requireAdministrator();
        pause().ifPresent(pause -> audit.change(actor, Phrase.of("audit.pause-ended", pause.cause())));
        pauses.endAll();
        messages.makeFailedDue(clock.instant());
    }

    /** For a message that can never be delivered, and holds up those behind it. */
    public void giveUp(Actor actor, long id) {
        actor.requireAdministrator();
        messages.find(id).ifPresent(message -> {
            // First, as whoever writes orders holds the subscription before any of their rows.
            if (message.lane().carriesOrders()) {
                publisher.publishEvent(new OrdersChanged(Set.of(message.number())));
            }
            // The next would otherwise leave beside it, and might overtake it.
            if (!messages.holdUnlessBeingSent(id, clock.instant())) {
                throw new Refused("message-under-way");
            }
            deliveries.giveUp(message, message.lastError());
            audit.change(actor, Phrase.of("audit.message-dropped", message.description(), message.recipient()));
        });
    }

    /** Mail that was left when its server was taken out of the settings would otherwise keep its links for ever. */
    @Scheduled(cron = "0 40 3 * * *", zone = "Europe/Vienna")
    public void tidyUp() {
        givenUp.forgetBefore(clock.instant().minus(SHOWN_FOR));
        if (!mail.isConfigured()) {
            messages.mailBefore(clock.instant().minus(Deliveries.LIFETIME))
                    .forEach(message -> deliveries.giveUp(message, "No mail server is set"));
        }
    }
}
