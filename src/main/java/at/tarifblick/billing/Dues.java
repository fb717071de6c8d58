package at.tarifblick.billing;

import at.tarifblick.contract.BillEffects;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthSums;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** All that a subscription has cost up to now. Taken before and after a change, it gives the change's effect in euros. */
@Service
public class Dues implements BillEffects {
    private final InvoiceStore store;
    private final Months months;
    private final BillingStart start;
    private final Customers customers;
    private final Subscriptions subscriptions;

    Dues(InvoiceStore store, Months months, BillingStart start, Customers customers, Subscriptions subscriptions) {
        this.subscriptions = subscriptions;
        this.store = store;
        this.months = months;
        this.start = start;
        this.customers = customers;
    }

    /** Over the running month and those before it that are ours to bill, or that have records and may yet be billed. */
    @Override
    public Money of(Subscription subscription) {
        var billings = new Billings(subscription, store.billed(subscription.id()));
        var used = months.sums(subscription, YearMonth.from(LocalDate.EPOCH)).stream()
                .map(MonthSums::month)
                .toList();
        var billable = subscription.billable();
        var first = Stream.of(
                        List.of(months.running(), billable.first()),
                        used,
                        billings.billed().keySet())
                .flatMap(Collection::stream)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        var firstHere = start.firstMonth().orElse(first);
        return months.between(subscription, first, months.running()).stream()
                .filter(status -> billings.billed().containsKey(status.month())
                        || (!status.month().isBefore(firstHere)
                                && (billings.isOurs(status.month()) || used.contains(status.month()))))
                .map(billings::due)
                .map(due -> due.taxable().plus(due.vatFree()))
                .reduce(Money.ZERO, Money::plus);
    }

    /** As {@link #of}, under all the numbers that its line has had. */
    public Money ofLine(Subscription subscription) {
        return subscription.numbers().periods().stream()
                .map(period -> of(subscriptions.sameLineIn(subscription, YearMonth.from(period.start()))))
                .reduce(Money.ZERO, Money::plus);
    }

    /** Tells the customer of a held subscription what a correction has changed, if it changes what they pay. */
    @Override
    public void tell(Subscription held, Phrase what, Money change) {
        if (!change.isZero()) {
            customers.tell(held, List.of(Message.corrected(Long.toString(held.revision()), what, change)));
        }
    }
}
