package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.HeldRecords;
import at.tarifblick.notice.Message;
import at.tarifblick.operator.Operator;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Outage;
import at.tarifblick.storage.Progress;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Closes a past month. Each customer has a transaction of their own, so a run can be repeated, doubled or killed. */
@Service
public class BillRuns {
    private static final Logger LOG = LoggerFactory.getLogger(BillRuns.class);

    private static final int MONTHS_LOOKED_BACK = 12;

    /** The invoices that a run issued, or that a preview found. */
    public record Result(long invoices, Money total, List<Failure> failures, List<Label> warnings) {}

    public record Failure(String customer, Label cause) {}

    private final Customers customers;
    private final Subscriptions subscriptions;
    private final Drafts drafts;
    private final InvoiceStore store;
    private final Tariffs tariffs;
    private final HeldRecords held;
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
            HeldRecords held,
            IndexAdjustments index,
            Operator operator,
            Transactions transactions,
            Audit audit,
            Clock clock) {
        this.customers = customers;
        this.subscriptions = subscriptions;
        this.drafts = drafts;
        this.store = store;
        this.tariffs = tariffs;
        this.held = held;
        this.index = index;
        this.operator = operator;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
    }

    public Result preview(Actor actor, YearMonth month, Progress progress) {
        return forEachCustomer(
                actor,
                month,
                progress,
                id -> drafts.of(subscriptions.ofCustomer(actor, id), month).map(Drafts.Draft::total));
    }

    public Result run(Actor actor, YearMonth month, Progress progress) {
        check(actor, month);
        index.decrease();
        tariffs.keepAsBilled(
                month,
                subscriptions
                        .all(actor)
                        .filter(subscription -> subscription.nearestMonth(month).equals(month))
                        .map(subscription -> subscription.contract().tariffIdIn(month))
                        .collect(Collectors.toSet()));
        var logo = operator.logoImage()
                .map(image -> transactions.get(() -> store.keepLogo(image)))
                .orElse("");
        var supplier = new InvoiceDocument.Supplier(
                operator.name(),
                operator.address(),
                operator.vatId(),
                operator.iban(),
                operator.bic(),
                operator.hotline(),
                operator.accent(),
                logo);
        var result = forEachCustomer(actor, month, progress, id -> issue(id, month, supplier));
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

    private Optional<Money> issue(long customerId, YearMonth month, InvoiceDocument.Supplier supplier) {
        if (store.invoicedMonths(customerId).containsKey(month)) {
            return Optional.empty();
        }
        var all = subscriptions.holdAllOf(customerId);
        return drafts.of(all, month).map(draft -> {
            var customer = customers.get(Actor.SYSTEM, customerId);
            var addressed = new InvoiceDocument.Addressed(
                    customer.number(),
                    customer.contact().name(),
                    customer.contact().addressLines());
            var invoice = new Invoice(
                    store.nextNumber(),
                    customerId,
                    month,
                    BillingTime.day(clock.instant()),
                    null,
                    false,
                    new InvoiceDocument(supplier, addressed, customer.language(), draft.sections()));
            store.insert(invoice, draft.billed());
            customers.tellCustomer(
                    all,
                    List.of(Message.of(
                            "invoice:" + month,
                            Message.Topic.INVOICES,
                            Message.Urgency.INFORMATION,
                            "invoice",
                            month,
                            Phrase.total(invoice.total()),
                            invoice.lastDayToObject())));
            return invoice.total();
        });
    }

    private Result forEachCustomer(
            Actor actor, YearMonth month, Progress progress, LongFunction<Optional<Money>> work) {
        check(actor, month);
        var totals = new LongSummaryStatistics();
        var failures = new ArrayList<Failure>();
        progress.expect(customers.count());
        customers.ids(actor).forEach(id -> {
            try {
                transactions.get(() -> work.apply(id)).ifPresent(total -> totals.accept(total.cents()));
            } catch (Refused refused) {
                failures.add(new Failure(customers.get(actor, id).number(), refused.cause()));
            } catch (RuntimeException e) {
                if (Outage.caused(e)) {
                    throw e;
                }
                LOG.error("The invoice of the customer with id {} failed", id, e);
                failures.add(new Failure(
                        customers.get(actor, id).number(),
                        Phrase.of("invoice.failed").label()));
            }
            progress.advance(1);
        });
        return new Result(totals.getCount(), new Money(totals.getSum()), failures, warnings(month));
    }

    private void check(Actor actor, YearMonth month) {
        actor.requireAdministrator();
        if (!month.isBefore(BillingTime.month(clock.instant()))) {
            throw new Refused("month-not-over", month);
        }
    }

    private List<Label> warnings(YearMonth month) {
        var warnings = new ArrayList<Label>();
        long waiting = held.countUpTo(month);
        if (waiting > 0) {
            warnings.add(Phrase.of("invoice.warning.held", waiting).label());
        }
        for (var closed : store.monthTotals().stream()
                .map(Invoices.MonthTotal::month)
                .filter(month::isAfter)
                .limit(MONTHS_LOOKED_BACK)
                .toList()) {
            long missed = store.subscriptionsMissedIn(closed);
            if (missed > 0) {
                warnings.add(Phrase.of("invoice.warning.missed", missed, closed).label());
            }
        }
        index.fault()
                .ifPresent(fault ->
                        warnings.add(Phrase.of("invoice.warning.index", fault).label()));
        if (operator.address().isEmpty() || operator.vatId().isEmpty()) {
            warnings.add(Phrase.of("invoice.warning.supplier").label());
        }
        return warnings;
    }
}
