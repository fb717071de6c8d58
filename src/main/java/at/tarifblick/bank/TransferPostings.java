package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import org.springframework.stereotype.Component;

/** Puts a transfer on a customer's account. */
@Component
class TransferPostings {
    /** A payment that staff entered for no invoice may be this many days older than its line on the statement. */
    private static final int DAYS_TO_ARRIVE = 14;

    private final AccountStore accounts;
    private final Receivables receivables;
    private final PaymentPlans plans;
    private final Subscriptions subscriptions;

    TransferPostings(AccountStore accounts, Receivables receivables, PaymentPlans plans, Subscriptions subscriptions) {
        this.accounts = accounts;
        this.receivables = receivables;
        this.plans = plans;
        this.subscriptions = subscriptions;
    }

    /**
     * Each named invoice gets what is open of it, and the last the rest. A transfer for more than they need may answer a
     * reminder for several invoices, so it follows what the customer was asked for. A negative amount takes a payment back.
     */
    void post(BookingSource source, TransferMatcher.Payer payer, Money amount) {
        long customerId = payer.customerId();
        subscriptions.holdAllOf(customerId);
        var named = payer.invoices();
        var shares = new LinkedHashMap<Long, Money>();
        named.forEach(claim -> shares.put(claim.invoice(), claim.open()));
        if (amount.compareTo(shares.values().stream().reduce(Money.ZERO, Money::plus)) > 0
                && named.stream().allMatch(Claim::stands)) {
            plans.of(Actor.SYSTEM, customerId).items().stream()
                    .filter(item -> item.way() == PaymentPlan.Way.TRANSFER)
                    .forEach(item -> shares.put(item.claim().invoice(), item.amount()));
        }
        var left = amount;
        for (var share : shares.entrySet()) {
            share.setValue(
                    new Money(Math.clamp(left.cents(), 0, share.getValue().cents())));
            left = left.minus(share.getValue());
        }
        shares.merge(named.isEmpty() ? 0 : named.getLast().invoice(), left, Money::plus);
        shares.forEach((invoice, share) -> {
            if (!share.isZero()) {
                add(
                        source,
                        customerId,
                        share.cents() > 0 ? MoneyEntry.Kind.PAYMENT : MoneyEntry.Kind.RETURN,
                        share,
                        invoice);
            }
        });
        receivables.settle(customerId);
    }

    /** For the operator's own transfer that pays a credit out. Its amount is negative. */
    void refund(BookingSource source, long customerId, Money amount) {
        subscriptions.holdAllOf(customerId);
        var balance = receivables.of(Actor.SYSTEM, customerId).balance();
        if (amount.compareTo(balance) < 0) {
            throw new Refused("refund-beyond-credit", Collections.max(List.of(balance.negated(), Money.ZERO)));
        }
        add(source, customerId, MoneyEntry.Kind.REFUND, amount, 0);
        receivables.settle(customerId);
    }

    /** Whether staff have entered a payment that could be this very one. */
    boolean mayBeEntered(TransferMatcher.Payer payer, Booking transfer) {
        return accounts.entriesOf(payer.customerId()).stream()
                .filter(entry -> entry.origin() == MoneyEntry.Origin.STAFF && transfer.isOf(entry.amount()))
                .anyMatch(entry -> payer.invoices().isEmpty()
                        ? !entry.day().isBefore(transfer.day().minusDays(DAYS_TO_ARRIVE))
                        : payer.invoices().stream()
                                .anyMatch(claim -> entry.invoice() == claim.invoice()
                                        || (entry.invoice() == 0 && !entry.day().isBefore(claim.issuedOn()))));
    }

    private void add(BookingSource source, long customerId, MoneyEntry.Kind kind, Money amount, long invoice) {
        accounts.add(new MoneyEntry(
                0, customerId, kind, MoneyEntry.Origin.TRANSFER, source.day(), amount, invoice, source.booking(), 0));
    }
}
