package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Erases a month's usage records once no one can still need them. Invoices and monthly sums stay. */
@Component
public class Erasure {
    private final BillingStart start;
    private final InvoiceStore store;
    private final Drafts drafts;
    private final ObjectionRows objections;
    private final Subscriptions subscriptions;
    private final Months months;
    private final Transactions transactions;
    private final Audit audit;
    private final Clock clock;

    Erasure(
            InvoiceStore store,
            Drafts drafts,
            ObjectionRows objections,
            Subscriptions subscriptions,
            Months months,
            Transactions transactions,
            Audit audit,
            Clock clock,
            BillingStart start) {
        this.start = start;
        this.store = store;
        this.drafts = drafts;
        this.objections = objections;
        this.subscriptions = subscriptions;
        this.months = months;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
    }

    @Scheduled(cron = "0 30 3 * * *", zone = "Europe/Vienna")
    public void eraseWhatIsDue() {
        transactions.runEach(store.notErased().filter(this::isBeyondDispute), this::erase);
    }

    private void erase(Invoice invoice) {
        var all = subscriptions.holdAllOf(invoice.customerId());
        boolean due = store.find(invoice.number())
                .filter(fresh -> fresh.stands() && !fresh.erased() && isBeyondDispute(fresh))
                .isPresent();
        if (due && all.stream().allMatch(subscription -> isClosed(subscription, invoice.month()))) {
            all.forEach(subscription -> months.erase(subscription, invoice.month()));
            store.markErased(invoice.number());
            audit.change(
                    Actor.SYSTEM,
                    new Audit.Subject(
                            invoice.customerId(), invoice.document().customer().number()),
                    Phrase.of("audit.erased", invoice.month()));
        }
    }

    /**
     * Records that came late keep the month until their difference is billed, paid and beyond dispute as well. A held
     * record keeps it until it is rated or discarded.
     */
    private boolean isClosed(Subscription subscription, YearMonth month) {
        return !drafts.differs(subscription, month)
                && months.sums(subscription, month).stream()
                        .noneMatch(sums -> sums.month().equals(month) && sums.held() > 0)
                && store.billing(subscription.id(), month).stream().allMatch(this::isBeyondDispute);
    }

    private boolean isBeyondDispute(Invoice invoice) {
        return invoice.isSettled()
                && BillingTime.day(clock.instant()).isAfter(invoice.lastDayToObject())
                && objections.findByInvoiceNumber(invoice.number()).stream()
                        .allMatch(objection -> objection.answer().isPresent());
    }

    /** Whether nothing is left to bill, pay or object to, and the usage of every invoice is erased. It takes all of a customer's lines. */
    public boolean isDoneWith(List<Subscription> lines) {
        return store.ofCustomer(lines.getFirst().customerId()).stream()
                        .allMatch(invoice -> invoice.stands() ? invoice.erased() : isPast(invoice))
                && lines.stream()
                        .allMatch(line -> line.isWithdrawn()
                                || Stream.iterate(
                                                YearMonth.from(line.start()),
                                                line::runsIn,
                                                month -> month.plusMonths(1))
                                        .noneMatch(month -> isToBeBilled(line, month)))
                && drafts.of(lines, months.running(), true).isEmpty();
    }

    /** Whether the month is neither on an invoice, nor this installation's to bill. */
    public boolean isNeverBilled(Subscription line, YearMonth month) {
        var billings = new Billings(line, store.billed(line.id()));
        return !billings.billed().containsKey(month) && !(line.runsIn(month) && isToBeBilled(line, month));
    }

    private boolean isToBeBilled(Subscription line, YearMonth month) {
        return line.billable().allows(month)
                && start.firstMonth().filter(month::isBefore).isEmpty()
                && new Billings(line, store.billed(line.id())).isOurs(month)
                && store.heads(line.customerId()).stream()
                        .noneMatch(head -> head.stands() && head.month().equals(month));
    }

    private boolean isPast(Invoice invoice) {
        return BillingTime.day(clock.instant()).isAfter(invoice.lastDayToObject());
    }
}
