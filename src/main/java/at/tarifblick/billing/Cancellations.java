package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Takes invoices back by credit notes. What they billed is open again, for the next run that someone starts for their month. */
@Service
public class Cancellations {
    private final Receivables receivables;
    private final PaymentPlans plans;
    private final DirectDebits debits;
    private final InvoiceStore store;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Tariffs tariffs;
    private final Audit audit;
    private final Clock clock;

    Cancellations(
            InvoiceStore store,
            Subscriptions subscriptions,
            Customers customers,
            Tariffs tariffs,
            Audit audit,
            Clock clock,
            Receivables receivables,
            PaymentPlans plans,
            DirectDebits debits) {
        this.plans = plans;
        this.debits = debits;
        this.receivables = receivables;
        this.store = store;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.tariffs = tariffs;
        this.audit = audit;
        this.clock = clock;
    }

    /** Returns the invoice's total; nothing where it was cancelled already. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Optional<Money> cancel(Actor actor, long number) {
        actor.requireAdministrator();
        debits.holdFiles();
        var all = subscriptions.holdAllOf(
                store.find(number).orElseThrow(Unavailable::new).customerId());
        return store.find(number).filter(Invoice::stands).map(invoice -> {
            if (all.isEmpty()) {
                throw new Refused("customer-erased", invoice.printedNumber());
            }
            var creditNote = store.cancel(number, BillingTime.day(clock.instant()));
            var note = creditNote.printedNumber();
            receivables.settle(invoice.customerId());
            audit.change(
                    actor,
                    customers.get(actor, invoice.customerId()).subject(),
                    Phrase.of("audit.cancelled", invoice.printedNumber(), invoice.total(), note));
            customers.tellCustomer(
                    all,
                    List.of(Message.of(
                                    "credit-note:" + note,
                                    Message.Topic.INVOICES,
                                    Message.Urgency.INFORMATION,
                                    "cancelled",
                                    invoice.month(),
                                    invoice.printedNumber(),
                                    note)
                            .withDetails(plans.announce(invoice.customerId()))
                            .enclosingCreditNote(creditNote.number())));
            return invoice.total();
        });
    }

    /** Once no invoice of a month stands, nothing ties it to the tariff versions that billed it. */
    public void releaseIfUnbilled(Actor actor, YearMonth month) {
        actor.requireAdministrator();
        if (store.ofMonth(month).noneMatch(Invoice::stands)) {
            tariffs.release(month, id -> true);
        }
    }
}
