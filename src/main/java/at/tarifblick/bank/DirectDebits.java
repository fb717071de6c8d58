package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.Creditor;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import fr.marcwrobel.jbanking.calendar.FinancialCalendars;
import java.io.OutputStream;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Draws open invoices into a file for the bank. A file and its rows commit together, so no kill can draw an invoice twice. */
@Service
public class DirectDebits {
    private static final int MONTHS_UNTIL_LAPSE = 36;
    private static final int FILES_SHOWN = 12;

    /**
     * What a file has, or would have.
     *
     * @param lapsed invoices that are left out, as their mandate was last used over 36 months ago
     * @param file 0 where none was written
     */
    public record Drawn(long count, Money total, long lapsed, long file) {}

    private record Plan(List<Debit> debits, long lapsed) {
        Drawn as(long file) {
            return new Drawn(
                    debits.size(), debits.stream().map(Debit::amount).reduce(Money.ZERO, Money::plus), lapsed, file);
        }
    }

    private final DebitStore store;
    private final Creditor creditor;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Transactions transactions;
    private final Audit audit;
    private final Clock clock;

    DirectDebits(
            DebitStore store,
            Creditor creditor,
            Subscriptions subscriptions,
            Customers customers,
            Transactions transactions,
            Audit audit,
            Clock clock) {
        this.store = store;
        this.creditor = creditor;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
    }

    public Drawn preview(Actor actor) {
        actor.requireAdministrator();
        return creditor.drawsDebits() ? transactions.get(() -> plan(0).as(0)) : new Drawn(0, Money.ZERO, 0, 0);
    }

    public Drawn draw(Actor actor) {
        actor.requireAdministrator();
        creditor.requireToDrawDebits();
        var drawn = transactions.get(() -> {
            long id = store.holdAndNumberFile();
            var plan = plan(id);
            if (plan.debits().isEmpty()) {
                return plan.as(0);
            }
            var sums = plan.as(id);
            var operator = creditor.operator();
            store.insert(
                    new DebitFile(
                            id,
                            clock.instant(),
                            sums.count(),
                            sums.total(),
                            Columns.fitted(operator.name(), 200),
                            creditor.id(),
                            operator.iban(),
                            operator.hasSoundBic() ? operator.bic() : "",
                            false),
                    plan.debits());
            audit.change(actor, Phrase.of("audit.debits-drawn", id, sums.count(), sums.total()));
            return sums;
        });
        announce();
        return drawn;
    }

    /** Tells the customers whose invoice did not. As a job, it finishes what a kill has cut off. */
    @Scheduled(cron = "0 20 * * * *")
    void announce() {
        transactions.runEach(store.unannounced().stream(), debit -> {
            var lines = subscriptions.holdAllOf(debit.customerId());
            if (store.markAnnounced(debit)) {
                customers.tellCustomer(
                        lines,
                        List.of(Message.of(
                                        "debit:" + debit.endToEnd(),
                                        Message.Topic.INVOICES,
                                        Message.Urgency.INFORMATION,
                                        "debit",
                                        debit.amount(),
                                        debit.collectOn())
                                .withDetails(Phrase.of("payments.for-invoice", Claim.printed(debit.invoice())))
                                .withDetails(Phrase.of(
                                        "payments.by-debit",
                                        debit.amount(),
                                        debit.collectOn(),
                                        debit.mandate().maskedIban(),
                                        debit.mandate().reference(),
                                        creditor.id()))));
            }
        });
    }

    /** For a file that the bank has refused. Its invoices go into the next one. */
    public void takeBack(Actor actor, long id) {
        actor.requireAdministrator();
        if (actor.reason().isBlank()) {
            throw new Refused("reason-missing");
        }
        transactions.run(() -> {
            store.holdAndNumberFile();
            if (store.isAnswered(id)) {
                throw new Refused("debits-booked");
            }
            if (!store.file(id).orElseThrow(Unavailable::new).takenBack()) {
                store.takeBack(id);
                audit.change(actor, Phrase.of("audit.debits-taken-back", id));
            }
        });
    }

    public List<DebitFile> newestFiles(Actor actor) {
        actor.requireAdministrator();
        return store.newestFiles(FILES_SHOWN);
    }

    /** One that was taken back is gone. */
    public void write(Actor actor, long id, OutputStream out) {
        Pain008.write(
                file(actor, id),
                store.inFile(id),
                customer -> customers.get(actor, customer).contact(),
                out);
    }

    public DebitFile file(Actor actor, long id) {
        actor.requireAdministrator();
        var file = store.file(id).orElseThrow(Unavailable::new);
        if (file.takenBack()) {
            throw new Refused("debits-taken-back");
        }
        return file;
    }

    /** Whether the invoice is with the bank, which has said nothing yet. */
    public boolean isUnderWay(Claim claim) {
        return store.isUnderWay(claim.invoice());
    }

    /** Whether it is with the bank, or the next file will have it. */
    public boolean collects(Claim claim, Optional<Mandate> mandate) {
        return isUnderWay(claim)
                || (creditor.drawsDebits()
                        && store.of(claim.invoice()).isEmpty()
                        && mandate.filter(given -> !hasLapsed(
                                        store.under(List.of(given.reference())).getFirst()))
                                .isPresent());
    }

    private Plan plan(long file) {
        var today = BillingTime.day(clock.instant());
        var drawable = store.drawable();
        var earlier = store.under(drawable.stream()
                        .map(invoice -> invoice.mandate().reference())
                        .toList())
                .iterator();
        var surplus = store.surplusUnderWay();
        var debits = new ArrayList<Debit>();
        long lapsed = 0;
        for (var invoice : drawable) {
            var before = earlier.next();
            var mandate = invoice.mandate();
            long covered = Math.min(invoice.open().cents(), surplus.getOrDefault(mandate.customerId(), 0L));
            surplus.merge(mandate.customerId(), -covered, Long::sum);
            var amount = invoice.open().minus(new Money(covered));
            if (hasLapsed(before)) {
                lapsed++;
            } else if (!amount.isZero()) {
                boolean announced = amount.compareTo(invoice.announced()) <= 0;
                // The bank needs the file a bank day ahead, and may not get it before tomorrow.
                var earliest = announced ? FinancialCalendars.TARGET.shift(today, 2) : creditor.dueAfter(today);
                var day = FinancialCalendars.TARGET.nextOrSame(Collections.max(List.of(earliest, invoice.dueOn())));
                debits.add(new Debit(
                        invoice.invoice(),
                        file,
                        day,
                        amount,
                        mandate,
                        !before.isEmpty() && !before.getLast().mandate().iban().equals(mandate.iban()),
                        announced));
            }
        }
        return new Plan(debits, lapsed);
    }

    /** One that was never used here may have been in use elsewhere. */
    private boolean hasLapsed(List<Debit> before) {
        return !before.isEmpty()
                && before.getLast()
                        .collectOn()
                        .plusMonths(MONTHS_UNTIL_LAPSE)
                        .isBefore(BillingTime.day(clock.instant()));
    }
}
