package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.notice.Message;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * A line changes its number or its owner with a month. The subscription ends and a linked one continues it, so each month's
 * usage and invoices stay with whoever had them. {@link HandOverChain} says what the new one reads through the link.
 */
@Service
@Transactional
public class HandOvers {
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Tenures tenures;
    private final SearchIndex index;
    private final JdbcClient jdbc;
    private final Audit audit;
    private final HandOverChains chains;
    private final Clock clock;

    HandOvers(
            Subscriptions subscriptions,
            Customers customers,
            Tenures tenures,
            SearchIndex index,
            JdbcClient jdbc,
            Audit audit,
            HandOverChains chains,
            Clock clock) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.tenures = tenures;
        this.index = index;
        this.jdbc = jdbc;
        this.audit = audit;
        this.chains = chains;
        this.clock = clock;
    }

    /** What is not given stays.  */
    public void handOver(
            Actor actor, long id, YearMonth from, @Nullable SubscriberNumber newNumber, @Nullable String newOwner) {
        actor.requireStaff();
        var held = subscriptions.hold(actor, id);
        var number = requireNonNullElse(newNumber, held.number());
        var owner = newOwner == null ? customers.get(actor, held.customerId()) : owner(actor, newOwner);
        boolean sameOwner = owner.id() == held.customerId();
        check(held, from, sameOwner, number.equals(held.number()));
        subscriptions.holdAll(List.of(number));
        tenures.requireFree(number, from.atDay(1), held.contract().end(), id);
        subscriptions.correcting(held, from, Correcting.FOR_EVER);
        long chainId = held.numbers().isLinked() ? held.numbers().chainId() : id;
        jdbc.sql("UPDATE subscription SET ends_on = ?, chain_id = ? WHERE id = ?")
                .params(from.atDay(1).minusDays(1), chainId, id)
                .update();
        long next = tenures.admit(successor(held, owner, number, from, chainId));
        index.write(owner, next, number);

        var what = Phrase.of("audit.handed-over", held.number(), from, number, owner.number());
        for (var side : List.of(subscriptions.reread(id, from.minusMonths(1)), subscriptions.get(actor, next))) {
            audit.change(actor, side.subject(), what);
            var key = sameOwner ? "new-number" : side.id() == id ? "handed-on" : "taken-over";
            if (!sameOwner || side.id() == id) {
                customers.tell(
                        side,
                        List.of(Message.of(
                                key + ":" + held.revision(),
                                Message.Topic.TARIFF,
                                Message.Urgency.INFORMATION,
                                key,
                                side.number(),
                                from.atDay(1),
                                number)));
            }
        }
    }

    /** Before a former owner is erased. Whoever took a line over from them gets what they read through the link as their own. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void unlinkNewOwners(List<Subscription> held) {
        held.stream()
                .filter(line -> line.id() == line.lineId() && line.numbers().newOwnerFrom() != null)
                .forEach(this::unlinkNewOwner);
    }

    private void unlinkNewOwner(Subscription former) {
        var chain = chains.of(former.id());
        var from = requireNonNull(former.numbers().newOwnerFrom());
        var next = chain.subscriptions().stream()
                .filter(each -> each.start().equals(from))
                .findFirst()
                .orElseThrow();
        subscriptions.add(
                next,
                chain.readFromEarlierOwners(next.id()).stream()
                        .map(EventEntity::event)
                        .toList());
        jdbc.sql("UPDATE subscription SET chain_id = ?, tariff_id = ?, since = ? WHERE chain_id = ? AND starts_on >= ?")
                .params(
                        next.id(),
                        next.contract().firstTariffId(),
                        next.since(),
                        next.numbers().chainId(),
                        from)
                .update();
    }

    /** Refuses where a later subscription continues this one. */
    static void requireLast(Subscription held) {
        var last = held.numbers().periods().getLast();
        var newOwnerFrom = held.numbers().newOwnerFrom();
        if (last.subscriptionId() != held.id()) {
            throw new Refused("has-new-number", last.number(), last.start());
        }
        if (newOwnerFrom != null) {
            throw new Refused("has-new-owner", newOwnerFrom);
        }
    }

    private Customer owner(Actor actor, String customerNumber) {
        try {
            return customers.get(actor, customerNumber.strip());
        } catch (Unavailable unknown) {
            throw new Refused("no-such-customer", customerNumber);
        }
    }

    private void check(Subscription held, YearMonth from, boolean sameOwner, boolean sameNumber) {
        if (sameOwner && sameNumber) {
            throw new Refused("nothing-to-hand-over");
        }
        if (!held.contract().covers(from.atDay(1)) || !held.start().isBefore(from.atDay(1))) {
            throw new Refused("hand-over-month", from);
        }
        requireLast(held);
        // The new owner would see what the old one has used.
        if (!sameOwner && !from.isAfter(BillingTime.month(clock.instant()))) {
            throw new Refused("hand-over-too-early");
        }
    }

    private SubscriptionEntity successor(
            Subscription held, Customer owner, SubscriberNumber number, YearMonth from, long chainId) {
        // What the old line is credited must be billed to the new one.
        boolean billedHere =
                jdbc.sql("SELECT COUNT(*) FROM billed_month WHERE subscription_id = ? AND billing_month <= ?")
                                .params(held.id(), Columns.of(from))
                                .query(Long.class)
                                .single()
                        > 0;
        var next = new SubscriptionEntity(
                owner.id(),
                number,
                held.contract().firstTariffId(),
                from.atDay(1),
                billedHere
                        ? from
                        : Collections.max(List.of(from, held.billable().unaskedFrom())));
        var billedFrom = held.billable().from();
        next.chainId = chainId;
        next.since = held.since();
        next.endsOn = held.contract().end();
        next.billedFrom = billedFrom == null ? null : Columns.of(billedFrom);
        next.imsi = held.imsi().isEmpty() ? null : held.imsi();
        return next;
    }
}
