package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Issued invoices, for those who may see them. */
@Service
public class Invoices {
    public record MonthTotal(YearMonth month, long invoices, Money total, long paid) {}

    private final InvoiceStore store;
    private final Customers customers;
    private final Audit audit;
    private final Clock clock;

    Invoices(InvoiceStore store, Customers customers, Audit audit, Clock clock) {
        this.store = store;
        this.customers = customers;
        this.audit = audit;
        this.clock = clock;
    }

    public Invoice get(Actor actor, long number) {
        var invoice = store.find(number).orElseThrow(Unavailable::new);
        actor.requireAccessTo(invoice.customerId());
        return invoice;
    }

    /** The invoice that a credit note has cancelled. */
    public Invoice cancelledBy(Actor actor, long creditNote) {
        return get(
                actor,
                store.cancelledBy(creditNote).orElseThrow(Unavailable::new).number());
    }

    public List<YearMonth> monthsWithCreditNotes(Actor actor) {
        actor.requireAdministrator();
        return store.monthsWithCreditNotes();
    }

    /** Newest first, with those that were cancelled. */
    public List<Invoice> ofCustomer(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return store.ofCustomer(customerId);
    }

    List<Invoice> billing(Actor actor, Subscription subscription, YearMonth month) {
        actor.requireAccessTo(subscription.customerId());
        return store.billing(subscription.id(), month);
    }

    public Stream<Invoice> ofMonth(Actor actor, YearMonth month) {
        actor.requireAdministrator();
        return store.ofMonth(month);
    }

    public List<MonthTotal> monthTotals(Actor actor) {
        actor.requireAdministrator();
        return store.monthTotals();
    }

    /** As it was when the invoice was issued. */
    public Optional<byte[]> logoOf(Invoice invoice) {
        return store.logo(invoice.document().supplier().logo());
    }

    /** Marking it again changes nothing. */
    @Transactional
    public void markPaid(Actor actor, long number) {
        actor.requireStaff();
        var invoice = get(actor, number);
        if (!invoice.stands()) {
            throw new Refused("invoice-cancelled", invoice.printedNumber());
        }
        if (store.markPaid(number, BillingTime.day(clock.instant()))) {
            audit.change(
                    actor,
                    customers.get(actor, invoice.customerId()).subject(),
                    Phrase.of("audit.paid", invoice.printedNumber(), invoice.total()));
        }
    }

    /** Returns whether it had been marked. */
    @Transactional
    public boolean markUnpaid(Actor actor, long number) {
        actor.requireStaff();
        var invoice = get(actor, number);
        boolean changed = store.markUnpaid(number);
        if (changed) {
            audit.change(
                    actor,
                    customers.get(actor, invoice.customerId()).subject(),
                    Phrase.of("audit.unpaid", invoice.printedNumber(), invoice.total()));
        }
        return changed;
    }
}
