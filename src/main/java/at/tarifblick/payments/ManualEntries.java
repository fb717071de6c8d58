package at.tarifblick.payments;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.payments.MoneyEntry.Kind;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What staff enter on an account by hand, and take back. */
@Service
@Transactional
public class ManualEntries {
    private static final Money HIGHEST = Money.of("99999");
    private static final int LONGEST_DELAY = 90;

    private final Receivables receivables;
    private final PaymentPlans plans;
    private final AccountStore store;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Audit audit;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;

    ManualEntries(
            Receivables receivables,
            PaymentPlans plans,
            AccountStore store,
            Subscriptions subscriptions,
            Customers customers,
            Audit audit,
            ApplicationEventPublisher publisher,
            Clock clock) {
        this.receivables = receivables;
        this.plans = plans;
        this.store = store;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.audit = audit;
        this.publisher = publisher;
        this.clock = clock;
    }

    /** Enters a payment of what is open. Marking it again changes nothing. */
    public void markPaid(Actor actor, long invoice) {
        markPaid(actor, holdInvoice(actor, invoice));
    }

    /** Refuses if another amount is open by now than the one that was shown. */
    public void markPaid(Actor actor, long invoice, Money shown) {
        var claim = holdInvoice(actor, invoice);
        if (claim.stands() && !claim.open().equals(shown)) {
            throw new Refused("open-changed", claim.open());
        }
        markPaid(actor, claim);
    }

    private void markPaid(Actor actor, Claim claim) {
        long invoice = claim.invoice();
        if (!claim.stands()) {
            throw new Refused("invoice-cancelled", claim.printedNumber());
        }
        if (claim.isOpen()) {
            add(claim.customerId(), Kind.PAYMENT, today(), claim.open(), invoice);
            audit(actor, claim.customerId(), Phrase.of("audit.paid", claim.printedNumber(), claim.open()));
        }
        store.markPaidUnlessItIs(claim, today());
    }

    /** Withdraws what staff have entered for the invoice, and returns whether there was anything. */
    public boolean markUnpaid(Actor actor, long invoice) {
        var claim = holdInvoice(actor, invoice);
        var marks = store.entriesOf(claim.customerId()).stream()
                .filter(entry -> entry.invoice() == invoice && entry.origin() == MoneyEntry.Origin.STAFF)
                .toList();
        if (!marks.isEmpty()) {
            marks.forEach(store::withdraw);
            receivables.settle(claim.customerId());
            audit(actor, claim.customerId(), Phrase.of("audit.unpaid", claim.printedNumber(), claim.total()));
        }
        return !marks.isEmpty();
    }

    /** For money that no statement will show. It settles the oldest invoices first. */
    public void enterPayment(Actor actor, long customerId, Money amount, LocalDate day) {
        hold(actor, customerId);
        requireWithin(amount, HIGHEST);
        if (day.isAfter(today()) || day.isBefore(today().minusYears(3))) {
            throw new Refused("day-range", today().minusYears(3), today());
        }
        add(customerId, Kind.PAYMENT, day, amount, 0);
        audit(actor, customerId, Phrase.of("audit.payment", amount, day));
    }

    /** Notes that a credit was paid out. The transfer itself is the operator's to make. */
    public void enterRefund(Actor actor, long customerId, Money amount) {
        actor.requireAdministrator();
        hold(actor, customerId);
        requireWithin(amount, receivables.of(actor, customerId).balance().negated());
        add(customerId, Kind.REFUND, today(), amount.negated(), 0);
        audit(actor, customerId, Phrase.of("audit.refund", amount));
    }

    public static boolean mayWithdraw(Actor actor, MoneyEntry entry) {
        return actor.role() == Role.AGENT
                ? entry.origin() == MoneyEntry.Origin.STAFF && entry.kind() == Kind.PAYMENT
                : actor.role() != Role.SUBSCRIBER;
    }

    /** One from a statement takes the others of its line with it, and that line waits again. */
    public void withdraw(Actor actor, long id) {
        hold(
                actor,
                store.entry(id)
                        .orElseThrow(() -> new Refused("already-withdrawn"))
                        .customerId());
        var entry = store.entry(id).orElseThrow(() -> new Refused("already-withdrawn"));
        if (!mayWithdraw(actor, entry)) {
            throw new Unavailable();
        }
        var together = store.entriesOf(entry.customerId()).stream()
                .filter(other -> other.id() == id || (entry.booking() != 0 && other.booking() == entry.booking()))
                .toList();
        together.forEach(store::withdraw);
        publisher.publishEvent(new EntryWithdrawn(entry.booking(), together));
        receivables.settle(entry.customerId());
        audit(
                actor,
                entry.customerId(),
                Phrase.of(
                        "audit.entry-withdrawn",
                        Phrase.of("payments.kind", entry.kind()),
                        entry.amount(),
                        entry.day()));
    }

    /** No open invoice is due before that day, which ends reminders and a block. */
    public void grantDelay(Actor actor, long customerId, LocalDate until) {
        var lines = hold(actor, customerId);
        if (!until.isAfter(today()) || until.isAfter(today().plusDays(LONGEST_DELAY))) {
            throw new Refused("day-range", today().plusDays(1), today().plusDays(LONGEST_DELAY));
        }
        var sooner = receivables.of(actor, customerId).open().stream()
                .filter(claim -> claim.dueOn().isBefore(until))
                .toList();
        if (sooner.isEmpty()) {
            throw new Refused("nothing-due", until);
        }
        sooner.forEach(claim -> store.defer(claim, until));
        receivables.settle(customerId);
        audit(actor, customerId, Phrase.of("audit.delay", until));
        customers.tellCustomer(
                lines,
                List.of(Message.of(
                                "delay:" + until, Message.Topic.INVOICES, Message.Urgency.INFORMATION, "delay", until)
                        .withDetails(plans.announce(customerId))));
    }

    private void add(long customerId, Kind kind, LocalDate day, Money amount, long invoice) {
        store.add(new MoneyEntry(0, customerId, kind, MoneyEntry.Origin.STAFF, day, amount, invoice, 0, 0));
        receivables.settle(customerId);
    }

    private Claim holdInvoice(Actor actor, long invoice) {
        hold(actor, store.claim(invoice).orElseThrow(Unavailable::new).customerId());
        return store.claim(invoice).orElseThrow(Unavailable::new);
    }

    private List<Subscription> hold(Actor actor, long customerId) {
        actor.requireStaff();
        var lines = subscriptions.holdAllOf(customerId);
        // In the actor's name too, so that the agents' cap sees the entry.
        lines.stream().findFirst().ifPresent(line -> subscriptions.hold(actor, line.id()));
        return lines;
    }

    private static void requireWithin(Money amount, Money most) {
        if (amount.cents() <= 0 || amount.compareTo(most) > 0) {
            throw new Refused("amount-range", Collections.max(List.of(most, Money.ZERO)));
        }
    }

    private void audit(Actor actor, long customerId, Phrase what) {
        audit.change(actor, customers.get(actor, customerId).subject(), what);
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
