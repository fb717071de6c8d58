package at.tarifblick.billing;

import at.tarifblick.access.Refused;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.contract.Subscription;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Rerating;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.QuantityWords;
import at.tarifblick.wording.TariffWords;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
            lines.addAll(lines("invoice.billed-already", status, billings.nothing(status.month()), already));
            if (!lines.isEmpty()) {
                billed.add(billings.due(status).minus(already));
            }
        });
        earlier.forEach(status -> billings.difference(status).ifPresent(difference -> {
            lines.addAll(lines("invoice.difference", status, billings.due(status), billings.billedFor(status.month())));
            billed.add(difference);
        }));
        return lines;
    }

    /** The records are read only where any of them cost something. */
    private List<InvoiceDocument.Line> lines(MonthStatus status) {
        var tally = status.balance().tally();
        return status.sums().erased()
                        || (tally.charged().isZero() && tally.waived().isZero())
                ? MonthLines.withoutRecords(status.balance())
                : MonthLines.of(months.records(status));
    }

    /** What is due less what was billed, with and without VAT. */
    private static List<InvoiceDocument.Line> lines(
            String key, MonthStatus status, InvoiceStore.Billed due, InvoiceStore.Billed billed) {
        if (due.minus(billed).isZero()) {
            return List.of();
        }
        var text = Phrase.of(key, status.month()).label();
        var charges = new InvoiceDocument.Charges(status.month().toString(), null);
        return Stream.of(
                        difference(
                                text,
                                due.taxable(),
                                billed.taxable(),
                                status.tariff().vatPercent(),
                                charges),
                        difference(text, due.vatFree(), billed.vatFree(), 0, null))
                .filter(line -> !line.amount().isZero())
                .toList();
    }

    private static InvoiceDocument.Line difference(
            Label text, Money due, Money billed, int vatPercent, InvoiceDocument.@Nullable Charges charges) {
        return new InvoiceDocument.Line(
                text,
                due.minus(billed),
                vatPercent,
                Phrase.of("invoice.instead-of", due, billed).label(),
                charges);
    }

    private static List<Label> used(MonthStatus status) {
        return AllowanceStanding.all(status).stream()
                .map(meter -> Phrase.under(
                                status.tariff(),
                                words -> words.texts()
                                        .get(
                                                meter.isUnlimited() ? "invoice.used-unlimited" : "invoice.used",
                                                words.name(meter.stock()),
                                                figure(words, meter, meter.used()),
                                                figure(words, meter, meter.granted())))
                        .label())
                .toList();
    }

    /** Minutes and SMS have their unit in their name. */
    private static Object figure(TariffWords words, AllowanceStanding meter, long quantity) {
        return meter.allowance().measure() == Measure.VOLUME
                ? new QuantityWords(words).volumeWithin(quantity, meter.granted())
                : Math.ceilDiv(quantity, meter.allowance().unit());
    }
}
