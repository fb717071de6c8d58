package at.tarifblick.billing;

import at.tarifblick.access.Refused;
import at.tarifblick.billing.index.IndexAdjustments;
import at.tarifblick.contract.Subscription;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Rerating;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.wording.Phrase;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Draws up what a customer's invoice for a month would say now. */
@Component
class Drafts {
    record Draft(List<InvoiceDocument.Section> sections, List<InvoiceStore.Billed> billed) {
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
    Optional<Draft> of(List<Subscription> subscriptions, YearMonth month) {
        var invoiced = store.invoicedMonths(subscriptions.getFirst().customerId());
        if (invoiced.containsKey(month)) {
            return Optional.empty();
        }
        var closed = invoiced.keySet().stream()
                .filter(earlier -> earlier.isBefore(month) && !invoiced.getOrDefault(earlier, true))
                .toList();
        var draft = new Draft(new ArrayList<>(), new ArrayList<>());
        subscriptions.forEach(subscription -> addSection(draft, subscription, month, closed));
        return draft.sections().isEmpty() ? Optional.empty() : Optional.of(draft);
    }

    /** What a closed month comes to now, less what was billed for it. */
    Optional<InvoiceStore.Billed> difference(MonthStatus closed) {
        var due = due(closed);
        var billed = store.billed(due.subscriptionId(), due.month());
        return due.equals(billed)
                ? Optional.empty()
                : Optional.of(new InvoiceStore.Billed(
                        due.subscriptionId(),
                        due.month(),
                        due.taxable().minus(billed.taxable()),
                        due.vatFree().minus(billed.vatFree())));
    }

    /** Under the present catalog, which the job that follows the tariffs folder may not have reached yet. */
    Optional<MonthStatus> upToDate(Subscription subscription, YearMonth month) {
        return months.find(subscription, month)
                .flatMap(status ->
                        rerating.bringUpToDate(status) ? months.find(subscription, month) : Optional.of(status));
    }

    private void addSection(Draft draft, Subscription subscription, YearMonth month, List<YearMonth> closed) {
        var lines = new ArrayList<InvoiceDocument.Line>();
        // The earlier months come first, as what they leave opens this one.
        var earlierMonths = closed.stream()
                .flatMap(earlier -> upToDate(subscription, earlier).stream())
                .toList();
        var own = upToDate(subscription, month);
        if (own.isEmpty() && subscription.nearestMonth(month).equals(month)) {
            throw new Refused("no-tariff", month);
        }
        own.ifPresent(status -> lines.addAll(lines(status)));
        if (!lines.isEmpty()) {
            draft.billed().add(due(own.orElseThrow()));
        }
        for (var status : earlierMonths) {
            difference(status).ifPresent(difference -> {
                lines.addAll(lines(difference, status.tariff()));
                draft.billed().add(difference);
            });
        }
        if (!lines.isEmpty()) {
            var tariff = own.map(status -> status.tariff().name()).orElse("");
            draft.sections()
                    .add(new InvoiceDocument.Section(
                            subscription.id(),
                            subscription.number().national(),
                            tariff,
                            lines,
                            index.announcements(subscription, month)));
        }
    }

    private List<InvoiceDocument.Line> lines(MonthStatus status) {
        var tariff = status.tariff();
        var tally = status.balance().tally();
        var lines = new ArrayList<InvoiceDocument.Line>();
        var bill = status.balance().bill().lines();
        Consumer<Bill.Line> add = line -> lines.add(
                new InvoiceDocument.Line(name(line, status), line.amount(), line.taxable() ? tariff.vatPercent() : 0));
        bill.stream()
                .filter(line -> line.kind() != Bill.Kind.USAGE && !line.kind().isCredit())
                .forEach(add);
        if (!tally.charged().isZero() || !tally.waived().isZero()) {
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

    private static List<InvoiceDocument.Line> lines(InvoiceStore.Billed difference, Tariff tariff) {
        var text = Phrase.of("invoice.difference", difference.month()).label();
        return Stream.of(
                        new InvoiceDocument.Line(text, difference.taxable(), tariff.vatPercent()),
                        new InvoiceDocument.Line(text, difference.vatFree(), 0))
                .filter(line -> !line.amount().isZero())
                .toList();
    }

    private static InvoiceStore.Billed due(MonthStatus status) {
        var bill = status.balance().bill();
        return new InvoiceStore.Billed(
                status.subscription().id(),
                status.month(),
                bill.taxable(),
                bill.total().minus(bill.taxable()));
    }
}
