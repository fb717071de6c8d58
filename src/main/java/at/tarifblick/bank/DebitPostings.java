package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.EntryWithdrawn;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.MoneyEntry.Origin;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Puts what has become of a debit on its customer's account. The debit's state follows from those entries. */
@Component
class DebitPostings {
    private final DebitStore store;
    private final AccountStore accounts;
    private final Receivables receivables;
    private final DebitFailures failures;
    private final Subscriptions subscriptions;

    DebitPostings(
            DebitStore store,
            AccountStore accounts,
            Receivables receivables,
            DebitFailures failures,
            Subscriptions subscriptions) {
        this.store = store;
        this.accounts = accounts;
        this.receivables = receivables;
        this.failures = failures;
        this.subscriptions = subscriptions;
    }

    /** Every credit counts, even a second one for the same debit. It takes the place of a payment that was only presumed. */
    void collected(BookingSource source, Debit debit) {
        subscriptions.holdAllOf(debit.customerId());
        entriesOf(debit).stream().filter(entry -> entry.origin().isPresumed()).forEach(accounts::withdraw);
        add(source, debit, source.booking() == 0 ? Origin.CONFIRMED_DEBIT : Origin.DEBIT, debit.amount());
        follow(debit, debit.course());
        receivables.settle(debit.customerId());
    }

    /** False where all that was credited for it has come back already. The bank's own fee is left out. */
    boolean returned(BookingSource source, Debit debit, String reason) {
        var before = failures.hold(debit);
        var entries = entriesOf(debit);
        if (net(entries) <= 0) {
            if (!entries.isEmpty()) {
                return false;
            }
            add(source, debit, Origin.RETURNED_DEBIT, debit.amount());
        }
        add(source, debit, Origin.DEBIT, debit.amount().negated());
        var course = follow(debit, debit.course());
        failures.moneyWentBack(
                source.actor(), before, course, new FailureReason(reason.isEmpty() ? course.reason() : reason), true);
        return true;
    }

    /**
     * A debit that the bank has credited stays paid until a statement takes the money back.
     *
     * @param ofThisDebit false where the reason was given for its whole batch or file, and so is about the operator
     */
    void rejected(Actor actor, Debit debit, String reason, boolean ofThisDebit) {
        var before = failures.hold(debit);
        var course = reject(debit, reason);
        if (course.state() == Debit.State.REJECTED && debit.state() != Debit.State.TAKEN_BACK) {
            failures.moneyWentBack(actor, before, course, new FailureReason(reason), ofThisDebit);
        }
    }

    /** Call it while holding the customer. */
    Debit.Course reject(Debit debit, String reason) {
        entriesOf(debit).stream()
                .filter(entry -> entry.origin() == Origin.CONFIRMED_DEBIT)
                .forEach(accounts::withdraw);
        return follow(debit, debit.course().rejectedFor(reason));
    }

    /** Whether it counts as paid although no statement has credited it. */
    boolean isOnlyPresumed(Debit debit) {
        return entriesOf(debit).stream().anyMatch(entry -> entry.origin().isPresumed());
    }

    @EventListener
    void followWithdrawal(EntryWithdrawn withdrawn) {
        withdrawn.entries().stream()
                .flatMap(entry -> store.find(entry.invoice(), entry.debitFile()).stream())
                .distinct()
                .forEach(debit -> follow(debit, debit.course()));
    }

    private Debit.Course follow(Debit debit, Debit.Course course) {
        var entries = entriesOf(debit);
        Debit.State state;
        if (!entries.isEmpty()) {
            state = net(entries) > 0 ? Debit.State.COLLECTED : Debit.State.RETURNED;
        } else if (course.rejected()) {
            state = Debit.State.REJECTED;
        } else {
            state = store.file(debit.file()).orElseThrow().takenBack() ? Debit.State.TAKEN_BACK : Debit.State.DRAWN;
        }
        var next = course.in(state);
        store.set(debit, next);
        return next;
    }

    private List<MoneyEntry> entriesOf(Debit debit) {
        return accounts.entriesOf(debit.customerId()).stream()
                .filter(entry -> entry.invoice() == debit.invoice() && entry.debitFile() == debit.file())
                .toList();
    }

    private static long net(List<MoneyEntry> entries) {
        return entries.stream().mapToLong(entry -> entry.amount().cents()).sum();
    }

    private void add(BookingSource source, Debit debit, Origin origin, Money amount) {
        accounts.add(new MoneyEntry(
                0,
                debit.customerId(),
                amount.cents() > 0 ? MoneyEntry.Kind.PAYMENT : MoneyEntry.Kind.RETURN,
                origin,
                source.day(),
                amount,
                debit.invoice(),
                source.booking(),
                debit.file()));
    }
}
