package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.money.Money;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Issued invoices, for those who may see them. */
@Service
public class Invoices {
    public record MonthTotal(YearMonth month, long invoices, Money total, long paid) {}

    private final InvoiceStore store;

    Invoices(InvoiceStore store) {
        this.store = store;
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
}
