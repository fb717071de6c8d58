package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Outage;
import at.tarifblick.storage.Transactions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Books each newly stored payment whose debit or customer is certain, and leaves the others waiting for a person. */
@Component
public class AutoAssignment {
    private static final Logger LOG = LoggerFactory.getLogger(AutoAssignment.class);
    private static final int AT_ONCE = 100;

    private final BookingStore store;
    private final EntryRecorder recorder;
    private final HandSplits splits;
    private final DebitMatcher debits;
    private final TransferMatcher transfers;
    private final DebitPostings debitPostings;
    private final TransferPostings transferPostings;
    private final Transactions transactions;

    AutoAssignment(
            BookingStore store,
            EntryRecorder recorder,
            HandSplits splits,
            DebitMatcher debits,
            TransferMatcher transfers,
            DebitPostings debitPostings,
            TransferPostings transferPostings,
            Transactions transactions) {
        this.store = store;
        this.recorder = recorder;
        this.splits = splits;
        this.debits = debits;
        this.transfers = transfers;
        this.debitPostings = debitPostings;
        this.transferPostings = transferPostings;
        this.transactions = transactions;
    }

    /** Finishes what a kill has cut off. */
    @Scheduled(cron = "0 15 * * * *")
    void finish() {
        run(new Outcomes());
    }

    /**
     * Sums come first, as their payments are new too. Sums and returns that wait already are tried again, because files come
     * in any order: a reject can explain a sum, and a second credit a second return.
     */
    void run(Outcomes outcomes) {
        each(
                Stream.concat(store.inState(State.NEW).stream(), store.inState(State.SUM).stream())
                        .filter(row -> row.booking().mayBeBatch()),
                this::list,
                outcomes);
        each(store.inState(State.NEW).stream(), this::assign, outcomes);
        each(
                store.inState(State.UNCERTAIN).stream()
                        .filter(row -> !row.booking().isCredit() && !row.ofRelease2()),
                this::assign,
                outcomes);
    }

    private void each(Stream<BookingRow> rows, BiConsumer<BookingRow, Outcomes> work, Outcomes outcomes) {
        var all = rows.toList();
        for (int first = 0; first < all.size(); first += AT_ONCE) {
            together(all.subList(first, Math.min(all.size(), first + AT_ONCE)), work, outcomes);
        }
    }

    /** A payment on which the portal fails waits for a person, and holds up no other. */
    private void together(List<BookingRow> rows, BiConsumer<BookingRow, Outcomes> work, Outcomes outcomes) {
        try {
            outcomes.addAll(transactions.get(() -> inTransaction(rows, work)));
        } catch (RuntimeException e) {
            if (Outage.caused(e)) {
                throw e;
            }
            if (rows.size() > 1) {
                rows.forEach(row -> together(List.of(row), work, outcomes));
            } else {
                LOG.error(
                        "The bank's entry with id {} could not be booked",
                        rows.getFirst().id(),
                        e);
                outcomes.addAll(transactions.get(() -> inTransaction(rows, this::leaveWaiting)));
            }
        }
    }

    private Outcomes inTransaction(List<BookingRow> rows, BiConsumer<BookingRow, Outcomes> work) {
        var outcomes = new Outcomes();
        store.hold();
        for (var seen : rows) {
            store.find(seen.id())
                    .filter(row -> row.state() == seen.state()
                            && (row.state() == State.NEW || store.isUntouched(row.id()) || splits.isUnfinished(row)))
                    .ifPresent(row -> work.accept(row, outcomes));
        }
        return outcomes;
    }

    private void list(BookingRow sum, Outcomes outcomes) {
        var parts = debits.partsOf(sum.booking());
        if (!parts.isEmpty()) {
            recorder.list(sum, parts, outcomes);
            return;
        }
        var reference = sum.booking().references().bank();
        var singles = reference.isEmpty() || !sum.booking().isSum()
                ? List.<BookingRow>of()
                : store.onDays(Set.of(sum.booking().day())).stream()
                        .filter(row ->
                                row.fingerprint().kind() != sum.fingerprint().kind()
                                        && row.sum() == 0
                                        && row.twin() == 0
                                        && row.booking().references().bank().equals(reference))
                        .toList();
        if (singles.size() > 1
                && sum.booking()
                        .isOf(singles.stream()
                                .map(row -> row.booking().amount())
                                .reduce(Money.ZERO, Money::plus))) {
            recorder.listAsKnown(sum, singles);
        }
    }

    private void assign(BookingRow row, Outcomes outcomes) {
        var booking = row.booking();
        var source = new BookingSource(Actor.SYSTEM, row.id(), booking.day());
        boolean single =
                booking.isInEuros() && !booking.isSum() && !booking.amount().isZero();
        var debit = single ? debits.debitOf(booking) : Optional.<Debit>empty();
        if (debit.isPresent()) {
            assignToDebit(row, source, debit.get(), outcomes);
            return;
        }
        var payer = single && booking.isCredit() && !booking.reversal()
                ? transfers.payerOf(booking)
                : Optional.<TransferMatcher.Payer>empty();
        if (payer.isEmpty() && booking.isAnonymous() && store.wasListedByRelease2(row)) {
            end(row, State.SUPERSEDED, Outcomes.Kind.DUPLICATE, outcomes);
        } else if (payer.isEmpty()) {
            leaveWaiting(row, outcomes);
        } else if (transferPostings.mayBeEntered(payer.get(), booking)) {
            end(row, State.PERHAPS_KNOWN, Outcomes.Kind.UNMATCHED, outcomes);
        } else {
            transferPostings.post(source, payer.get(), booking.instructed());
            end(row, State.BOOKED, Outcomes.Kind.MATCHED, outcomes);
        }
    }

    /** A return may be larger than its debit, by the bank's fee. */
    private void assignToDebit(BookingRow row, BookingSource source, Debit debit, Outcomes outcomes) {
        var booking = row.booking();
        if (booking.isCredit()
                && !booking.reversal()
                && booking.isOf(debit.amount())
                && !transfers.comesFromAnother(booking, debit)) {
            debitPostings.collected(source, debit);
            end(row, State.BOOKED, Outcomes.Kind.MATCHED, outcomes);
        } else if (booking.amount().negated().compareTo(debit.amount()) >= 0
                && debitPostings.returned(source, debit, booking.reason())) {
            end(row, State.BOOKED, Outcomes.Kind.RETURNED, outcomes);
        } else if (row.state() == State.NEW) {
            end(row, State.UNCERTAIN, Outcomes.Kind.UNMATCHED, outcomes);
        }
    }

    /** Money that leaves under one of our mandates is a return, even if the bank does not call it one. */
    private void leaveWaiting(BookingRow row, Outcomes outcomes) {
        if (row.state() == State.NEW) {
            var state = row.waitingState();
            if (state != State.OUTGOING) {
                end(row, state, Outcomes.Kind.UNMATCHED, outcomes);
            } else if (debits.under(row.booking().references().mandate()).isEmpty()) {
                end(row, state, Outcomes.Kind.SKIPPED, outcomes);
            } else {
                end(row, State.UNCERTAIN, Outcomes.Kind.UNMATCHED, outcomes);
            }
        }
    }

    private void end(BookingRow row, State state, Outcomes.Kind outcome, Outcomes outcomes) {
        store.set(row.id(), state);
        outcomes.note(row.id(), outcome);
    }
}
