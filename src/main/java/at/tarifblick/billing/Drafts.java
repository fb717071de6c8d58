package at.tarifblick.billing;

import at.tarifblick.access.Refused;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.contract.Subscription;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Rerating;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Draws up what a customer's invoice for a month would say now. */
@Component
class Drafts {
    /**
     * An invoice without its number and addresses.
     *
     * @param earlierTotals of the customer's invoices for earlier months, oldest first
     * @param erased whether it takes the place of an invoice whose records are gone
     * @param offsetsLater whether a later invoice has a difference to the cancelled one whose place it takes
     */
    record Draft(
            List<InvoiceDocument.Section> sections,
            List<InvoiceStore.Billed> billed,
            List<Money> earlierTotals,
            boolean erased,
            boolean offsetsLater) {
        Money total() {
            return sections.stream().map(InvoiceDocument.Section::total).reduce(Money.ZERO, Money::plus);
        }
    }

    private final InvoiceStore store;
    private final Months months;
    private final Rerating rerating;
    private final IndexAdjustments index;

    Drafts(InvoiceStore store, Months months, Rerating rerating, IndexAdjustments index) {
        this.store = store;
        this.months = months;
        this.rerating = rerating;
        this.index = index;
    }

    /** Absent where the month has its invoice, or there is nothing to bill. Call it within a transaction. */
    Optional<Draft> of(List<Subscription> subscriptions, YearMonth month, boolean unasked) {
        if (subscriptions.isEmpty()) {
            return Optional.empty();
        }
        var heads = store.heads(subscriptions.getFirst().customerId());
        var own = heads.stream().filter(head -> head.month().equals(month)).toList();
        if (own.stream().anyMatch(head -> head.stands() || unasked)) {
            return Optional.empty();
        }
        var closed = heads.stream()
                .filter(head -> head.stands() && head.month().isBefore(month))
                .toList();
        var sections = new ArrayList<InvoiceDocument.Section>();
        var billed = new ArrayList<InvoiceStore.Billed>();

        for (var subscription : subscriptions) {
            // The earlier months come first, as what they leave opens this one.
            var earlier = upToDate(subscription, closed);
            var status =
                    takes(subscription, month, unasked) ? ownMonth(subscription, month) : Optional.<MonthStatus>empty();
            var lines = lines(billingsOf(subscription), status, earlier, billed);

            if (!lines.isEmpty()) {
                var tariff = status.orElseGet(earlier::getLast).tariff().name();
                sections.add(new InvoiceDocument.Section(
                        subscription.id(),
                        subscription.number().national(),
                        tariff,
                        lines,
                        index.announcements(subscription, month),
                        status.map(Drafts::used).orElse(List.of())));
            }
        }
        return sections.isEmpty()
                ? Optional.empty()
                : Optional.of(new Draft(
                        sections,
                        billed,
                        closed.stream().map(InvoiceStore.Head::total).toList(),
                        own.stream().anyMatch(InvoiceStore.Head::erased),
                        !own.isEmpty()
                                && subscriptions.stream()
                                        .anyMatch(line -> !billingsOf(line)
                                                .billedFor(month)
                                                .isZero())));
    }

    /** Whether a run bills this subscription's month. */
    boolean takes(Subscription subscription, YearMonth month, boolean unasked) {
        return subscription.billable().allows(month)
                && (!unasked
                        || subscription.isOursIn(month)
                        || billingsOf(subscription).isOurs(month));
    }

    /** Whether a later invoice will have a difference for a closed month. */
    boolean differs(Subscription subscription, YearMonth closed) {
        return upToDate(subscription, closed)
                .flatMap(billingsOf(subscription)::difference)
                .isPresent();
    }

    private Billings billingsOf(Subscription subscription) {
        return new Billings(subscription, store.billed(subscription.id()));
    }

    /** Under the present catalog, which the job that follows the tariffs folder may not have reached yet. */
    private Optional<MonthStatus> upToDate(Subscription subscription, YearMonth month) {
        return months.find(subscription, month)
                .flatMap(status ->
                        rerating.bringUpToDate(status) ? months.find(subscription, month) : Optional.of(status));
    }

    /** Erased months are many and cannot be rated again, so they are read at once. Their fees can still change. */
    private List<MonthStatus> upToDate(Subscription subscription, List<InvoiceStore.Head> closed) {
        var erased = closed.stream()
                .filter(InvoiceStore.Head::erased)
                .map(InvoiceStore.Head::month)
                .toList();
        var read = erased.isEmpty()
                ? Stream.<MonthStatus>empty()
                : months.between(subscription, erased.getFirst(), erased.getLast()).stream()
                        .filter(status -> erased.contains(status.month()));
        var open = closed.stream()
                .filter(head -> !head.erased())
                .flatMap(head -> upToDate(subscription, head.month()).stream());
        return Stream.concat(read, open)
                .sorted(Comparator.comparing(MonthStatus::month))
                .toList();
    }

    private Optional<MonthStatus> ownMonth(Subscription subscription, YearMonth month) {
        var own = upToDate(subscription, month);
        if (own.isEmpty() && subscription.runsIn(month)) {
            throw new Refused("no-tariff", month);
        }
        return own;
    }

    /** Adds what the lines bill to the list. */
    private List<InvoiceDocument.Line> lines(
            Billings billings, Optional<MonthStatus> own, List<MonthStatus> earlier, List<InvoiceStore.Billed> billed) {
        var lines = new ArrayList<InvoiceDocument.Line>();
        own.ifPresent(status -> {
            // A later invoice may have a difference to the one that was cancelled.
            var already = billings.billedFor(status.month());
            lines.addAll(lines(status));
            lines.addAll(lines(
                    "invoice.billed-already",
                    status,
                    already.taxable().negated(),
                    already.vatFree().negated()));
            if (!lines.isEmpty()) {
                billed.add(billings.due(status).minus(already));
            }
        });
        earlier.forEach(status -> billings.difference(status).ifPresent(difference -> {
            lines.addAll(lines("invoice.difference", status, difference.taxable(), difference.vatFree()));
            billed.add(difference);
        }));
        return lines;
    }

    private List<InvoiceDocument.Line> lines(MonthStatus status) {
        var tariff = status.tariff();
        var tally = status.balance().tally();
        var lines = new ArrayList<InvoiceDocument.Line>();
        var bill = status.balance().bill().lines();
        Consumer<Bill.Line> add = line -> lines.add(
                new InvoiceDocument.Line(name(line, status), line.amount(), line.taxable() ? tariff.vatPercent() : 0));
        bill.stream()
                .filter(line -> (line.kind() != Bill.Kind.USAGE || status.sums().erased())
                        && !line.kind().isCredit())
                .forEach(add);
        if (!status.sums().erased()
                && !(tally.charged().isZero() && tally.waived().isZero())) {
            lines.addAll(UsageLines.of(months.records(status)));
        }
        bill.stream().filter(line -> line.kind().isCredit()).forEach(add);
        return lines;
    }

    private static Label name(Bill.Line line, MonthStatus status) {
        var name = Phrase.under(status.tariff(), words -> words.line(line, status.terms()));
        int days = status.terms().activeDays().size();
        boolean partMonth =
                line.kind() == Bill.Kind.MONTHLY_FEE && days < status.month().lengthOfMonth();
        return (partMonth
                        ? name.then(Phrase.of(
                                "invoice.part-month", days, status.month().lengthOfMonth()))
                        : name)
                .label();
    }

    private static List<InvoiceDocument.Line> lines(String key, MonthStatus status, Money taxable, Money vatFree) {
        if (taxable.isZero() && vatFree.isZero()) {
            return List.of();
        }
        var text = Phrase.of(key, status.month()).label();
        return Stream.of(
                        new InvoiceDocument.Line(
                                text,
                                taxable,
                                status.tariff().vatPercent(),
                                null,
                                new InvoiceDocument.Charges(status.month().toString(), null)),
                        new InvoiceDocument.Line(text, vatFree, 0))
                .filter(line -> !line.amount().isZero())
                .toList();
    }

    private static List<Label> used(MonthStatus status) {
        return AllowanceStanding.all(status).stream()
                .map(meter -> Phrase.under(
                                status.tariff(),
                                words -> words.texts()
                                        .get(
                                                meter.isUnlimited() ? "invoice.used-unlimited" : "invoice.used",
                                                words.name(meter.stock()),
                                                isData(meter)
                                                        ? words.roughUp(meter.allowance(), meter.used())
                                                        : Math.ceilDiv(
                                                                meter.used(),
                                                                meter.allowance()
                                                                        .unit()),
                                                isData(meter)
                                                        ? words.rough(meter.allowance(), meter.granted())
                                                        : meter.granted()
                                                                / meter.allowance()
                                                                        .unit()))
                        .label())
                .toList();
    }

    /** Minutes and SMS have their unit in their name. */
    private static boolean isData(AllowanceStanding meter) {
        return meter.allowance().measure() == Measure.VOLUME;
    }
}
