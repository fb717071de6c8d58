package at.tarifblick.control;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.outbox.Backlog;
import at.tarifblick.outbox.OpenOrder;
import at.tarifblick.outbox.OrdersChanged;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Says what the network has confirmed, and sends it a line's state again. */
@Service
public class NetworkStates {
    public enum Extent {
        UNCONFIRMED,
        EVERYTHING
    }

    private final NetworkOrders orders;
    private final Outbox outbox;
    private final Backlog backlog;
    private final Subscriptions subscriptions;
    private final Months months;
    private final Transactions transactions;
    private final Audit audit;

    NetworkStates(
            NetworkOrders orders,
            Outbox outbox,
            Backlog backlog,
            Subscriptions subscriptions,
            Months months,
            Transactions transactions,
            Audit audit) {
        this.orders = orders;
        this.outbox = outbox;
        this.backlog = backlog;
        this.subscriptions = subscriptions;
        this.months = months;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Takes the running month. */
    public NetworkState of(MonthStatus status) {
        var line = status.subscription();
        // The orders about a number are its present holder's.
        if (!line.holdsNumberIn(status.month())) {
            return NetworkState.of(Set.of(), Set.of(), List.of());
        }
        var told = orders.toldOf(line.number());
        return NetworkState.of(NetworkOrders.due(status, told), told, backlog.openOrders(line.number()));
    }

    @Transactional
    public void sendAgain(Actor actor, long id) {
        actor.requireStaff();
        requireWebhook();
        var status = months.status(subscriptions.hold(actor, id), months.running());
        audit.change(actor, status.subscription().subject(), Phrase.of("audit.state-resent"));
        var confirmed = sendUnconfirmed(status);
        outbox.order(RestrictionOrders.stating(status, confirmed));
    }

    /** Returns for how many lines. What the network has confirmed before delays no other line's orders. */
    public long sendAllAgain(Actor actor, Extent extent, Progress progress) {
        actor.requireAdministrator();
        requireWebhook();
        audit.change(actor, Phrase.of("audit.states-resent", extent));
        progress.expect(subscriptions.count());
        var sent = new HashSet<Long>();
        var concerned = subscriptions.all(actor).filter(line -> {
            progress.advance(1);
            return running(line)
                    .filter(status -> (extent == Extent.EVERYTHING && status.isActive())
                            || !of(status).isConfirmed()
                            || orders.hasUntoldPacks(status))
                    .isPresent();
        });
        transactions.runEach(
                concerned,
                line -> running(subscriptions.hold(actor, line.id())).ifPresent(status -> {
                    var confirmed = sendUnconfirmed(status);
                    if (extent == Extent.EVERYTHING) {
                        outbox.repeat(RestrictionOrders.stating(status, confirmed));
                    }
                    sent.add(line.id());
                }));
        return sent.size();
    }

    /** Holding raises the revision, by which open pages learn of it. */
    @EventListener
    void show(OrdersChanged changed) {
        subscriptions.holdAll(changed.numbers());
    }

    /**
     * Returns the restrictions that are left to repeat. One whose order still waits is not among them, so asking twice
     * sends once. Nor is any of a line out of service, whose number may be another's by now.
     */
    private List<Restriction> sendUnconfirmed(MonthStatus held) {
        var number = held.subscription().number();
        orders.bringUpToDate(List.of(held));
        if (!held.subscription().holdsNumberIn(held.month())) {
            return List.of();
        }
        var state = of(held);
        var waiting = backlog.openOrders(number).stream()
                .filter(order -> order.stage() != OpenOrder.Stage.GIVEN_UP)
                .map(OpenOrder::topic)
                .collect(Collectors.toSet());
        var idle = Stream.of(Restriction.values())
                .filter(restriction -> !waiting.contains(Keywords.of(restriction)))
                .toList();
        outbox.order(RestrictionOrders.stating(
                held, idle.stream().filter(state.open()::containsKey).toList()));
        outbox.resume(number);
        return idle.stream()
                .filter(restriction -> held.isActive() && !state.open().containsKey(restriction))
                .toList();
    }

    private Optional<MonthStatus> running(Subscription line) {
        return months.find(line, months.running());
    }

    private void requireWebhook() {
        if (!outbox.sendsWebhooks()) {
            throw new Refused("no-webhook");
        }
    }
}
