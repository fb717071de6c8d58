package at.tarifblick.billing;

import at.tarifblick.contract.Subscription;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.Optional;

/** What a subscription was billed here, by month, and which of its other months are this installation's to bill. */
record Billings(Subscription subscription, NavigableMap<YearMonth, InvoiceStore.Billed> billed) {
    /** From its first invoice on, no other system bills it. */
    boolean isOurs(YearMonth month) {
        return subscription.isOursIn(month) || billed.floorKey(month) != null;
    }

    InvoiceStore.Billed billedFor(YearMonth month) {
        return billed.getOrDefault(month, nothing(month));
    }

    InvoiceStore.Billed due(MonthStatus status) {
        var bill = status.balance().bill();
        return subscription.billable().allows(status.month())
                ? new InvoiceStore.Billed(
                        subscription.id(),
                        status.month(),
                        bill.taxable(),
                        bill.total().minus(bill.taxable()))
                : nothing(status.month());
    }

    /** What a month comes to now, less what was billed for it. */
    Optional<InvoiceStore.Billed> difference(MonthStatus status) {
        return Optional.of(due(status).minus(billedFor(status.month())))
                .filter(open -> !open.isZero() && isOurs(status.month()));
    }

    InvoiceStore.Billed nothing(YearMonth month) {
        return new InvoiceStore.Billed(subscription.id(), month, Money.ZERO, Money.ZERO);
    }
}
