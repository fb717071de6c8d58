package at.tarifblick.attention;

import at.tarifblick.access.Actor;
import at.tarifblick.attention.Check.Topic;
import at.tarifblick.control.Level;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.outbox.Pause;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Whether orders reach the network, and mails and notices their readers. */
@Component
class DeliveryChecks implements Checks {
    /** An order that nobody has tried for so long lacks a node that delivers, or an endpoint. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final Backlog backlog;
    private final Figures figures;
    private final Clock clock;

    DeliveryChecks(Backlog backlog, Figures figures, Clock clock) {
        this.backlog = backlog;
        this.figures = figures;
        this.clock = clock;
    }

    @Override
    public Stream<Check> run(Actor administrator) {
        return Stream.of(orders(), Check.counting(Topic.MESSAGES, figures.failingMailsAndNotices(), "home.messages"));
    }

    private Check orders() {
        long stuck = figures.stuckOrders(clock.instant().minus(PATIENCE));
        long givenUp = backlog.givenUpOrders();
        var details = new ArrayList<Phrase>();
        if (stuck > 0) {
            details.add(texts -> texts.count("home.orders.stuck", stuck));
        }
        if (givenUp > 0) {
            details.add(texts -> texts.count("home.orders.given-up", givenUp));
        }
        backlog.pause().filter(Pause::isForGood).ifPresent(pause -> details.add(Phrase.of("home.orders.gone")));
        return details.isEmpty()
                ? Check.well(Topic.ORDERS)
                : Check.of(Topic.ORDERS, Level.REACHED, Phrase.of("home.orders.title"), details);
    }
}
