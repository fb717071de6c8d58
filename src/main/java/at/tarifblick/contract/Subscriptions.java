package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Pages;
import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds subscriptions for those who may see them, and holds them for those who change them. */
@Service
@Transactional
public class Subscriptions {
    private static final int PAGE = 500;

    /** An event with the id by which it can be withdrawn, and the time of its order, unless it is a correction. */
    public record Recorded(
            long id, ContractEvent event, @Nullable Instant ordered) {}

    private final SubscriptionRows rows;
    private final EventRows events;
    private final JdbcTemplate jdbc;
    private final Bulk bulk;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;

    Subscriptions(
            SubscriptionRows rows,
            EventRows events,
            JdbcTemplate jdbc,
            Bulk bulk,
            ApplicationEventPublisher publisher,
            Clock clock) {
        this.clock = clock;
        this.rows = rows;
        this.events = events;
        this.jdbc = jdbc;
        this.bulk = bulk;
        this.publisher = publisher;
    }

    public Subscription get(Actor actor, long id) {
        return visibleTo(actor, rows.withId(id));
    }

    /** Whoever holds the number now. */
    public Subscription get(Actor actor, SubscriberNumber number) {
        return get(actor, number, BillingTime.month(clock.instant()));
    }

    public Subscription get(Actor actor, SubscriberNumber number, YearMonth month) {
        return visibleTo(
                actor,
                rows.withNumber(number.digits()).stream()
                        .filter(head -> head.with(List.of()).holdsNumberIn(month))
                        .toList());
    }

    /** The line that has the number today. For signing in: never show the result. */
    public Optional<Subscription> inService(SubscriberNumber number) {
        return withEvents(rows.withNumber(number.digits())).stream()
                .filter(line -> line.contract().covers(BillingTime.day(clock.instant())))
                .findFirst();
    }

    /** In the order of their recording. */
    public List<Recorded> history(Actor actor, long id) {
        get(actor, id);
        return events.findBySubscriptionIdAndWithdrawnFalseOrderById(id).stream()
                .map(row -> new Recorded(row.id, row.event(), row.orderedAt))
                .toList();
    }

    public List<Subscription> ofCustomer(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return withEvents(rows.ofCustomer(customerId));
    }

    /** Changes whenever anything does that the customer's screens show. */
    public long revisionOf(Actor actor, long customerId) {
        if (actor.isLineUser()) {
            return get(actor, actor.lineId()).revision();
        }
        actor.requireAccessTo(customerId);
        return rows.revisionOf(customerId);
    }

    /** Every subscription, read a page at a time and outside any transaction. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Stream<Subscription> all(Actor actor) {
        actor.requireAdministrator();
        return Pages.stream(id -> withEvents(rows.after(id, Limit.of(PAGE))), Subscription::id);
    }

    public long count() {
        return rows.count();
    }

    /**
     * Keeps every other writer, on any node, away from the subscription until the transaction ends, and reads it
     * afresh. It is an update, as HSQLDB does not lock a row for {@code FOR UPDATE}.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public Subscription hold(Actor actor, long id) {
        jdbc.update("UPDATE subscription SET revision = revision + 1 WHERE id = ?", id);
        var held = get(actor, id);
        if (actor.isLineUser()) {
            throw new Refused("customer-only");
        }
        publisher.publishEvent(new HeldBy(actor, held));
        return held;
    }

    /** Holds those that exist, always in the same order, so that two holders cannot wait for each other. */
    @Transactional(propagation = Propagation.MANDATORY)
    public NumberHolders holdAll(Collection<SubscriberNumber> numbers) {
        var digits = numbers.stream().map(SubscriberNumber::digits).sorted().toList();
        bulk.update(
                "UPDATE subscription SET revision = revision + 1 WHERE subscriber = ?",
                digits,
                (number, row) -> row.number(number));
        return new NumberHolders(withEvents(rows.withNumbers(digits)));
    }

    /** Holds all of a customer's subscriptions, and returns them oldest first. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<Subscription> holdAllOf(long customerId) {
        var numbers = rows.ofCustomer(customerId).stream()
                .map(head -> new SubscriberNumber(head.subscriber()))
                .toList();
        return holdAll(numbers).all().stream()
                .filter(subscription -> subscription.customerId() == customerId)
                .toList();
    }

    /** Adds an event to a held subscription. Its month is rated again before this returns. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Subscription record(Subscription held, ContractEvent event) {
        var row = new EventEntity(held.id(), event);
        row.orderedAt = clock.instant();
        events.save(row);
        return changed(held.with(held.contract().with(event)), BillingTime.month(event.at()));
    }

    /** Blocks a held subscription for arrears, or lifts that. The network is told before this returns. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void suspend(Subscription held, boolean suspended) {
        if (held.suspended() != suspended) {
            jdbc.update("UPDATE subscription SET suspended = ? WHERE id = ?", suspended, held.id());
            reread(held.id(), BillingTime.month(clock.instant()));
        }
    }

    /** Reads a held subscription again after its row was changed, and has its months rated again. */
    Subscription reread(long id, YearMonth from) {
        return changed(get(Actor.SYSTEM, id), from);
    }

    /** Adds events without rating anything. */
    void copy(long toId, List<ContractEvent> copied) {
        copied.forEach(event -> events.save(new EventEntity(toId, event)));
    }

    void withdraw(Recorded recorded) {
        jdbc.update("UPDATE contract_event SET withdrawn = TRUE WHERE id = ?", recorded.id());
    }

    Subscription changed(Subscription held, YearMonth from) {
        publisher.publishEvent(new ContractChanged(held, from));
        return held;
    }

    List<Subscription> withEvents(List<SubscriptionEntity.Head> heads) {
        if (heads.isEmpty()) {
            return List.of();
        }
        var stored = heads.size() == 1
                ? events.findBySubscriptionIdAndWithdrawnFalseOrderById(
                        heads.getFirst().id())
                : events.findBySubscriptionIdInAndWithdrawnFalseOrderById(
                        heads.stream().map(SubscriptionEntity.Head::id).toList());
        var byId = stored.stream()
                .collect(Collectors.groupingBy(
                        row -> row.subscriptionId, Collectors.mapping(EventEntity::event, Collectors.toList())));
        return heads.stream()
                .map(head -> head.with(byId.getOrDefault(head.id(), List.of())))
                .toList();
    }

    private Subscription visibleTo(Actor actor, List<SubscriptionEntity.Head> found) {
        if (found.isEmpty()) {
            throw new Unavailable();
        }
        actor.requireAccessToLine(
                found.getFirst().customerId(), found.getFirst().id());
        return withEvents(found).getFirst();
    }
}
