package at.tarifblick.billing;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.access.ConfirmedSteps;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Totals;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.operator.Operator;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Closes a past month. Each customer has a transaction of their own, so a run can be repeated, doubled or killed. */
@Service
public class BillRuns {
    public enum Manner {
        /** Issues all that it can, and warns. */
        WARNING,
        /** Issues nothing that would not meet the VAT act. */
        STRICT,
        /** Strict, and leaves out what another system may have billed and what someone has cancelled. */
        UNASKED
    }

    /** The invoices that a run issued, or that a preview found. */
    public record Result(
            long invoices, Money total, List<Failure> failures, List<Label> warnings, List<Review.Finding> findings) {
        public Totals totals() {
            return new Totals(invoices, total);
        }
    }

    public record Failure(String customer, Label cause) {}

    record Drawn(Customer customer, Drafts.Draft draft) {}

    private final Receivables receivables;
    private final PaymentPlans plans;

    private final Customers customers;
    private final Subscriptions subscriptions;
    private final Drafts drafts;
    private final InvoiceStore store;
    private final Tariffs tariffs;
    private final CustomerRounds rounds;
    private final Gaps gaps;
    private final BillingStart start;
    private final Obstacles obstacles;
    private final IndexAdjustments index;
    private final Operator operator;
    private final Transactions transactions;
    private final Audit audit;
    private final Clock clock;

    BillRuns(
            Customers customers,
            Subscriptions subscriptions,
            Drafts drafts,
            InvoiceStore store,
            Tariffs tariffs,
            CustomerRounds rounds,
            Gaps gaps,
            BillingStart start,
            Obstacles obstacles,
            IndexAdjustments index,
            Operator operator,
            Transactions transactions,
            Audit audit,
            Clock clock,
            Receivables receivables,
            PaymentPlans plans) {
        this.plans = plans;
        this.receivables = receivables;

        this.customers = customers;
        this.subscriptions = subscriptions;
        this.drafts = drafts;
        this.store = store;
        this.tariffs = tariffs;
        this.rounds = rounds;
        this.gaps = gaps;
        this.start = start;
        this.obstacles = obstacles;
        this.index = index;
        this.operator = operator;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
    }

    /** The months that are over and lack some or all of their invoices, oldest first. */
    public List<YearMonth> unbilledMonths(Actor actor) {
        actor.requireAdministrator();
        return List.copyOf(gaps.before(BillingTime.month(clock.instant())).keySet());
    }

    public Result preview(Actor actor, YearMonth month, Progress progress) {
        return preview(actor, month, Manner.WARNING, progress);
    }

    public Result preview(Actor actor, YearMonth month, Manner manner, Progress progress) {
        check(actor, month);
        return rounds.forEachCustomer(actor, month, progress, trial(actor, month, manner));
    }

    /** Draws up a customer's invoice after all that a run does beforehand, and rolls that back. */
    private LongFunction<Optional<Drawn>> trial(Actor actor, YearMonth month, Manner manner) {
        tariffs.reload();
        var decrease = index.dueDecrease();
        return id ->
                transactions.tryOut(() -> draw(decrease.apply(subscriptions.ofCustomer(actor, id)), month, manner));
    }

    /** A customer's invoice as a run would issue it now, or the one that the month has. */
    public Invoice draft(Actor actor, long customerId, YearMonth month) {
        check(actor, month);
        customers.get(actor, customerId);
        var supplier = supplier();
        return trial(actor, month, Manner.WARNING)
                .apply(customerId)
                .map(drawn -> invoice(Invoice.DRAFT, drawn, month, supplier))
                .or(() -> store.ofCustomer(customerId).stream()
                        .filter(invoice -> invoice.stands() && invoice.month().equals(month))
                        .findFirst())
                .orElseThrow(() -> new Refused("nothing-to-bill", month));
    }

    public Result run(Actor actor, YearMonth month, Progress progress) {
        return run(actor, month, Manner.WARNING, progress);
    }

    public Result run(Actor actor, YearMonth month, Manner manner, Progress progress) {
        return run(actor, month, manner, null, progress);
    }

    /** Refuses if a preview no longer has the totals that were shown. An invoice that changes during the run is one of its failures. */
    public Result run(Actor actor, YearMonth month, Manner manner, @Nullable Totals shown, Progress progress) {
        check(actor, month);
        if (manner != Manner.WARNING && !obstacles.ofOperator().isEmpty()) {
            throw new Refused("run-stopped", obstacles.ofOperator().getFirst());
        }
        var confirmed = ConfirmedSteps.check(
                shown,
                () -> rounds.totalsByCustomer(actor, trial(actor, month, manner)),
                now -> Phrase.of("admin.bills.would-issue", now.count(), Phrase.total(now.sum()), month));
        index.decrease();
        tariffs.keepAsBilled(
                month,
                subscriptions
                        .all(actor)
                        .filter(subscription -> subscription.runsIn(month)
                                && drafts.takes(subscription, month, manner == Manner.UNASKED))
                        .map(subscription -> subscription.contract().tariffIdIn(month))
                        .collect(Collectors.toSet()));
        var supplier = supplier();
        var result = rounds.forEachCustomer(
                actor,
                month,
                progress,
                id -> transactions.get(() -> {
                    var issued = issue(id, month, manner, supplier);
                    issued.ifPresent(drawn ->
                            confirmed.require(id, Totals.ofOne(drawn.draft().total())));
                    return issued;
                }));
        if (result.invoices() > 0 || !result.failures().isEmpty()) {
            audit.change(
                    actor,
                    Phrase.of(
                            "audit.bill-run",
                            month,
                            result.invoices(),
                            result.total(),
                            result.failures().size()));
        }
        return result;
    }

    private InvoiceDocument.Supplier supplier() {
        return InvoiceDocument.Supplier.of(
                operator,
                operator.logoImage()
                        .map(image -> transactions.get(() -> store.keepLogo(image)))
                        .orElse(""));
    }

    private Optional<Drawn> issue(long customerId, YearMonth month, Manner manner, InvoiceDocument.Supplier supplier) {
        var earlier = store.heads(customerId).stream()
                .filter(head -> head.month().equals(month))
                .toList();
        if (earlier.stream().anyMatch(InvoiceStore.Head::stands)) {
            return Optional.empty();
        }
        var all = subscriptions.holdAllOf(customerId);
        return draw(all, month, manner).map(drawn -> {
            var invoice = invoice(store.nextNumber(), drawn, month, supplier);
            var before = earlier.isEmpty() ? null : plans.of(Actor.SYSTEM, customerId);
            store.insert(invoice, drawn.draft().billed());
            receivables.settle(customerId);

            customers.tellCustomer(
                    all,
                    List.of(Message.of(
                                    "invoice:" + invoice.printedNumber(),
                                    Message.Topic.INVOICES,
                                    Message.Urgency.INFORMATION,
                                    "invoice",
                                    month,
                                    Phrase.total(invoice.total()),
                                    invoice.lastDayToObject())
                            .withDetails(howToPay(invoice, before))
                            .enclosing(invoice.number())));
            return drawn;
        });
    }

    /** A replacement takes back the money that its month had been paid with, which another invoice may have had meanwhile. */
    private Phrase howToPay(Invoice invoice, @Nullable PaymentPlan beforeReplacing) {
        var terms = requireNonNull(invoice.document().payment());
        var reopened = beforeReplacing == null
                ? List.<Claim>of()
                : plans.giveTimeForReopened(beforeReplacing, invoice.customerId(), invoice.number());
        if (reopened.isEmpty()) {
            return terms.said(invoice.document().supplier().iban(), invoice.number());
        }
        var numbers = reopened.stream().map(Claim::printedNumber).collect(Collectors.joining(", "));
        return Phrase.of("payments.reopened", numbers).then(plans.announce(invoice.customerId()));
    }

    private Optional<Drawn> draw(List<Subscription> all, YearMonth month, Manner manner) {
        return drafts.of(all, month, manner == Manner.UNASKED).map(draft -> {
            var customer = customers.get(Actor.SYSTEM, all.getFirst().customerId());
            if (manner != Manner.WARNING && Obstacles.needsAddress(customer, draft.total())) {
                throw new Refused("address-needed", draft.total(), Obstacles.SMALL_INVOICE);
            }
            return new Drawn(customer, draft);
        });
    }

    private Invoice invoice(long number, Drawn drawn, YearMonth month, InvoiceDocument.Supplier supplier) {
        var customer = drawn.customer();
        var addressed = new InvoiceDocument.Addressed(
                customer.number(),
                customer.contact().name(),
                customer.contact().addressLines(),
                customer.vatId().isEmpty() ? null : customer.vatId());
        return new Invoice(
                number,
                customer.id(),
                month,
                BillingTime.day(clock.instant()),
                null,
                drawn.draft().erased(),
                new InvoiceDocument(
                        supplier,
                        addressed,
                        customer.language(),
                        drawn.draft().sections(),
                        receivables.termsFor(
                                customer.id(), number, month, drawn.draft().total())),
                null);
    }

    private void check(Actor actor, YearMonth month) {
        actor.requireAdministrator();
        if (!month.isBefore(BillingTime.month(clock.instant()))) {
            throw new Refused("month-not-over", month);
        }
        start.firstMonth().filter(month::isBefore).ifPresent(first -> {
            throw new Refused("before-first-month", first, first.toString());
        });
    }
}
