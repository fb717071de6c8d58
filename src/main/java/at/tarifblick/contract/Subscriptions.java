package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Pages;
import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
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
    private final HandOverChains chains;
    private final SubscriptionLocks locks;
    private final JdbcTemplate jdbc;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;

    Subscriptions(
            SubscriptionRows rows,
            EventRows events,
            HandOverChains chains,
            SubscriptionLocks locks,
            JdbcTemplate jdbc,
            ApplicationEventPublisher publisher,
            Clock clock) {
        this.clock = clock;
        this.rows = rows;
        this.events = events;
        this.jdbc = jdbc;
        this.chains = chains;
        this.locks = locks;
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
                        .filter(head -> head.tenure().contains(month))
                        .toList());
    }

    /** The line that has the number today. For signing in: never show the result. */
    public Optional<Subscription> inService(SubscriberNumber number) {
        return withEvents(rows.withNumber(number.digits())).stream()
                .filter(line -> line.contract().covers(BillingTime.day(clock.instant())))
                .findFirst();
    }

    /** The subscription that the same line has in a month. It is another one where the number has changed. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Subscription sameLineIn(Subscription subscription, YearMonth month) {
        long id = subscription.numbers().in(month).subscriptionId();
        return id == subscription.id() ? subscription : get(Actor.SYSTEM, id);
    }

    /** The events of its line under all numbers, in the order of their recording. */
    public List<Recorded> history(Actor actor, long id) {
        get(actor, id);
        return chains.of(id).historyOf(id).stream()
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
     * afresh. An agent holds the customer's other subscriptions too, as the agents' cap counts them together.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public Subscription hold(Actor actor, long id) {
        if (actor.role() == Role.AGENT) {
            locks.lockNumbers(locks.numbersBeside(id));
        } else {
            locks.lock(id);
        }
        var held = get(actor, id);
        if (actor.isLineUser()) {
            throw new Refused("customer-only");
        }
        publisher.publishEvent(new HeldBy(actor, held));
        return held;
    }

    /** Holds those that exist and all that are linked to them, in the one order that every holder keeps. */
    @Transactional(propagation = Propagation.MANDATORY)
    public NumberHolders holdAll(Collection<SubscriberNumber> numbers) {
        var digits =
                locks.lockNumbers(numbers.stream().map(SubscriberNumber::digits).toList());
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

    /**
     * For work that may reach any of a customer's subscriptions, and some further numbers. Holding them all at the outset keeps the
     * one order: the customer first, and then the numbers.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public void holdCustomerOf(Actor actor, long id, Collection<SubscriberNumber> further) {
        locks.lockCustomer(get(actor, id).customerId());
        locks.lockNumbers(
                Stream.concat(locks.numbersBeside(id).stream(), further.stream().map(SubscriberNumber::digits))
                        .toList());
    }

    /** Adds an event to a held subscription. Its month is rated again before this returns. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Subscription record(Subscription held, ContractEvent event) {
        var row = new EventEntity(held.lineId(), event);
        row.orderedAt = clock.instant();
        events.save(row);
        return changed(held.with(held.contract().with(event)), BillingTime.month(event.at()));
    }

    /** Blocks a held subscription for arrears, or lifts that. The network is told before this returns. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void suspend(Subscription held, boolean suspended) {
        if (held.suspended() != suspended) {
            jdbc.update("UPDATE subscription SET suspended = ? WHERE id = ?", suspended, held.lineId());
            reread(held.id(), BillingTime.month(clock.instant()));
        }
    }

    /** Reads a held subscription again after its row was changed, and has its months rated again. */
    Subscription reread(long id, YearMonth from) {
        return changed(get(Actor.SYSTEM, id), from);
    }

    /** Adds events without rating anything. */
    void add(Subscription held, List<ContractEvent> added) {
        added.forEach(event -> events.save(new EventEntity(held.lineId(), event)));
    }

    /** It and all that hand-overs have linked to it, whoever owns them, oldest first. */
    List<Subscription> linked(Subscription subscription) {
        return subscription.numbers().isLinked() ? chains.of(subscription.id()).subscriptions() : List.of(subscription);
    }

    /** Before a correction of these months. It is refused where one of them is erased, under any of the line's numbers. */
    void correcting(Subscription held, YearMonth first, YearMonth last) {
        linked(held).forEach(each -> publisher.publishEvent(new Correcting(each, first, last)));
    }

    void withdraw(Recorded recorded) {
        jdbc.update("UPDATE contract_event SET withdrawn = TRUE WHERE id = ?", recorded.id());
    }

    Subscription changed(Subscription held, YearMonth from) {
        var all = linked(held);
        all.forEach(each -> publisher.publishEvent(new ContractChanged(each, from)));
        return all.stream().filter(each -> each.id() == held.id()).findFirst().orElseThrow();
    }

    List<Subscription> withEvents(List<SubscriptionEntity.Head> heads) {
        return chains.subscriptions(heads);
    }

    private Subscription visibleTo(Actor actor, List<SubscriptionEntity.Head> found) {
        if (found.isEmpty()) {
            throw new Unavailable();
        }
        var subscription = withEvents(found).getFirst();
        if (!subscription.numbers().contains(actor.lineId())) {
            actor.requireAccessTo(subscription.customerId());
        }
        return subscription;
    }
}
