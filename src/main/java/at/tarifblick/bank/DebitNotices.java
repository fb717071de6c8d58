package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Tells customers whenever a debit differs from what they were last told: another amount, another day, or none at all. */
@Component
class DebitNotices {
    private final DebitStore store;
    private final NextDebits next;
    private final AccountStore accounts;
    private final PaymentPlans plans;
    private final Creditor creditor;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Transactions transactions;
    private final Clock clock;

    DebitNotices(
            DebitStore store,
            NextDebits next,
            AccountStore accounts,
            PaymentPlans plans,
            Creditor creditor,
            Subscriptions subscriptions,
            Customers customers,
            Transactions transactions,
            Clock clock) {
        this.store = store;
        this.next = next;
        this.accounts = accounts;
        this.plans = plans;
        this.creditor = creditor;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.transactions = transactions;
        this.clock = clock;
    }

    void sendWhatIsDue() {
        transactions.runEach(store.unannounced().stream(), this::announce);
        var expected = accounts.announcedClaims();
        if (!expected.isEmpty()) {
            var coming = transactions.get(() -> next.draft(0)).debits().stream()
                    .map(Debit::invoice)
                    .collect(Collectors.toSet());
            transactions.runEach(expected.stream().filter(claim -> !coming.contains(claim.invoice())), this::callOff);
        }
    }

    private void announce(Debit debit) {
        var lines = subscriptions.holdAllOf(debit.customerId());
        if (store.markAnnounced(debit)) {
            customers.tellCustomer(
                    lines,
                    List.of(message(
                                    "debit:" + debit.endToEnd(),
                                    "debit",
                                    debit.invoice(),
                                    debit.amount(),
                                    debit.collectOn())
                            .withDetails(Phrase.of(
                                    "payments.by-debit",
                                    debit.amount(),
                                    debit.collectOn(),
                                    debit.mandate().maskedIban(),
                                    debit.mandate().reference(),
                                    creditor.id()))));
        }
    }

    /** Nobody needs to hear of a debit whose day has passed, unless they now have to pay in another way. */
    private void callOff(Claim seen) {
        var lines = subscriptions.holdAllOf(seen.customerId());
        var told = accounts.claim(seen.invoice()).map(Claim::announced).orElse(null);
        var item = plans.of(Actor.SYSTEM, seen.customerId()).itemOf(seen.invoice());
        if (told == null
                || item.filter(left -> left.way() == PaymentPlan.Way.DEBIT).isPresent()) {
            return;
        }
        accounts.forgetAnnouncements(List.of(seen.invoice()));
        if (!lines.isEmpty() && (item.isPresent() || !told.day().isBefore(BillingTime.day(clock.instant())))) {
            var occasion = "no-debit:" + seen.invoice() + ":"
                    + lines.stream().mapToLong(Subscription::revision).sum();
            customers.tellCustomer(
                    lines,
                    List.of(message(occasion, "no-debit", seen.invoice(), told.amount(), told.day())
                            .withDetails(plans.announce(seen.customerId()))));
        }
    }

    private static Message message(String occasion, String key, long invoice, Money amount, LocalDate day) {
        return Message.of(occasion, Message.Topic.INVOICES, Message.Urgency.INFORMATION, key, amount, day)
                .withDetails(Phrase.of("payments.for-invoice", Claim.printed(invoice)));
    }
}
