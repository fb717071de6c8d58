package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.ArrearsFee;
import at.tarifblick.payments.ArrearsFees;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.MoneyEntry.Kind;
import at.tarifblick.payments.MoneyEntry.Origin;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Puts a statement's payment on a customer's account. */
@Component
class Postings {
    /** The account is wrong, closed or blocked, or the mandate is denied: another debit would come back too. */
    private static final Set<String> ENDING_THE_MANDATE = Set.of("AC01", "AC04", "AC06", "MD01", "MD07");

    private static final Set<String> EXPLAINED = Set.of("AM04", "AC01", "AC04", "AC06", "MD01", "MD06", "MS02");

    /** A stored payment, and who books it. */
    record Source(Actor actor, long booking, LocalDate day) {}

    private final AccountStore accounts;
    private final Receivables receivables;
    private final ArrearsFees fees;
    private final Mandates mandates;
    private final Creditor creditor;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Audit audit;
    private final Clock clock;

    Postings(
            AccountStore accounts,
            Receivables receivables,
            ArrearsFees fees,
            Mandates mandates,
            Creditor creditor,
            Subscriptions subscriptions,
            Customers customers,
            Audit audit,
            Clock clock) {
        this.accounts = accounts;
        this.receivables = receivables;
        this.fees = fees;
        this.mandates = mandates;
        this.creditor = creditor;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.audit = audit;
        this.clock = clock;
    }

    /** False where its payment is known already. */
    boolean paid(Source source, Debit debit) {
        subscriptions.holdAllOf(debit.customerId());
        var earlier = entriesOf(debit, Kind.PAYMENT);
        if (earlier.stream().anyMatch(entry -> entry.origin() == Origin.DEBIT)) {
            return false;
        }
        earlier.forEach(accounts::withdraw);
        add(source, debit.customerId(), Kind.PAYMENT, Origin.DEBIT, debit.amount(), debit.invoice());
        receivables.settle(debit.customerId());
        return true;
    }

    /** False where its return is known already. The bank's own fee is left out. */
    boolean returned(Source source, Debit debit, String reason) {
        long customerId = debit.customerId();
        var lines = subscriptions.holdAllOf(customerId);
        if (!entriesOf(debit, Kind.RETURN).isEmpty()) {
            return false;
        }
        if (entriesOf(debit, Kind.PAYMENT).isEmpty()) {
            add(source, customerId, Kind.PAYMENT, Origin.RETURNED_DEBIT, debit.amount(), debit.invoice());
        }
        add(source, customerId, Kind.RETURN, Origin.DEBIT, debit.amount().negated(), debit.invoice());
        var due = creditor.dueAfter(BillingTime.day(clock.instant()));
        accounts.defer(accounts.claim(debit.invoice()).orElseThrow(), due);
        receivables.settle(customerId);
        var claim = accounts.claim(debit.invoice()).orElseThrow();
        audit.change(
                source.actor(),
                customers.get(Actor.SYSTEM, customerId).subject(),
                Phrase.of(
                        "audit.debit-returned",
                        claim.printedNumber(),
                        debit.amount(),
                        reason.isEmpty() ? "–" : reason));
        var message = Message.of(
                        "returned:" + source.booking(),
                        Message.Topic.INVOICES,
                        Message.Urgency.WARNING,
                        "returned",
                        debit.amount())
                .withDetails(Phrase.of("payments.for-invoice", claim.printedNumber()));
        if (EXPLAINED.contains(reason)) {
            message = message.adding(Phrase.of("payments.reason." + reason.toLowerCase(Locale.ROOT)));
        }
        if (claim.isOpen()) {
            message = message.adding(Phrase.of("payments.by-transfer", claim.open(), claim.dueOn()))
                    .withDetails(creditor.transferDetails(List.of(claim)))
                    .adding(fees.charge(ArrearsFee.FAILED_DEBIT, lines));
        }
        customers.tellCustomer(lines, List.of(message));
        if (ENDING_THE_MANDATE.contains(reason)
                && mandates.of(Actor.SYSTEM, customerId)
                        .filter(now -> now.reference().equals(debit.mandate().reference())
                                && now.iban().equals(debit.mandate().iban()))
                        .isPresent()) {
            mandates.end(Actor.SYSTEM, customerId);
        }
        return true;
    }

    /** Each invoice gets what it asks for, and the last the rest. Without any, it settles the oldest. */
    void transfer(Source source, long customerId, List<Claim> named, Money amount) {
        subscriptions.holdAllOf(customerId);
        var left = amount;
        for (var claim : named.subList(0, Math.max(0, named.size() - 1))) {
            var share = Collections.min(List.of(left, claim.open()));
            if (share.cents() > 0) {
                add(source, customerId, Kind.PAYMENT, Origin.TRANSFER, share, claim.invoice());
                left = left.minus(share);
            }
        }
        if (!left.isZero()) {
            add(
                    source,
                    customerId,
                    left.cents() > 0 ? Kind.PAYMENT : Kind.RETURN,
                    Origin.TRANSFER,
                    left,
                    named.isEmpty() ? 0 : named.getLast().invoice());
        }
        receivables.settle(customerId);
    }

    /** Whether staff have entered a payment that could be this very one. */
    boolean mayBeEntered(List<Claim> named, Money amount) {
        return accounts.entriesOf(named.getFirst().customerId()).stream()
                .filter(entry ->
                        entry.origin() == Origin.STAFF && entry.amount().equals(amount))
                .anyMatch(entry -> named.stream()
                        .anyMatch(claim -> entry.invoice() == claim.invoice()
                                || (entry.invoice() == 0 && !entry.day().isBefore(claim.issuedOn()))));
    }

    /** An erased customer has no account any more. */
    boolean hasAccount(long customerId) {
        return !subscriptions.ofCustomer(Actor.SYSTEM, customerId).isEmpty();
    }

    private List<MoneyEntry> entriesOf(Debit debit, Kind kind) {
        return accounts.entriesOf(debit.customerId()).stream()
                .filter(entry -> entry.invoice() == debit.invoice()
                        && entry.kind() == kind
                        && (entry.origin() == Origin.DEBIT || entry.origin() == Origin.RETURNED_DEBIT))
                .toList();
    }

    private void add(Source source, long customerId, Kind kind, Origin origin, Money amount, long invoice) {
        accounts.add(new MoneyEntry(0, customerId, kind, origin, source.day(), amount, invoice, source.booking()));
    }
}
