package at.tarifblick.bank;

import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Stores the entries of a bank file as facts, and tells the new from the repeated. It assigns nothing to any account. */
@Component
class EntryRecorder {
    private final BookingStore store;
    private final StatementStore statements;

    private final HandSplits splits;

    EntryRecorder(BookingStore store, StatementStore statements, HandSplits splits) {
        this.splits = splits;
        this.store = store;
        this.statements = statements;
    }

    /** Call it while holding the bank's lock. It counts what is repeated or in doubt, and leaves the rest to be matched. */
    void record(BankFile.Camt file, Outcomes outcomes) {
        var days = file.entries().stream().map(entry -> entry.whole().day()).collect(Collectors.toSet());
        var fingerprints = new FingerprintedPayment.Maker(file.kind());
        var entries = new ArrayList<BookingRow>();
        var parts = new HashMap<Long, List<FingerprintedPayment>>();
        long id = store.lastId();
        for (var section : file.sections()) {
            long statement = statements.keep(section);
            for (var entry : section.entries()) {
                parts.put(
                        ++id,
                        entry.parts().stream()
                                .map(part -> fingerprints.ofPart(part, entry.whole()))
                                .toList());
                entries.add(BookingRow.arriving(id, fingerprints.ofEntry(entry.whole()), statement, 0));
            }
        }
        var known = knownOn(days);
        var matches = known.match(entries);
        var sums = new LinkedHashMap<BookingRow, List<FingerprintedPayment>>();
        insert(entries, matches, outcomes);
        for (var entry : entries) {
            var listed = parts.getOrDefault(entry.id(), List.of());
            var match = matches.get(entry.id());
            if (match != null && match.likeness() == Likeness.DOUBTFUL) {
                continue;
            }
            if (!listed.isEmpty()
                    && (match == null || isOpenToMore(match.original()) || splits.isUnfinished(match.original()))) {
                sums.put(match == null ? entry : match.original(), listed);
            } else if (match != null) {

                repeated(entry, match.original(), Math.max(1, known.partsOf(match.original())), outcomes);
            }
        }
        list(sums, known, outcomes);
        clearDoubts(days);
    }

    /** Stores the payments of a sum whose file did not list them. */
    void list(BookingRow sum, List<Booking> parts, Outcomes outcomes) {
        var fingerprints = new FingerprintedPayment.Maker(sum.fingerprint().kind());
        list(
                Map.of(
                        sum,
                        parts.stream()
                                .map(part -> fingerprints.ofPart(part, sum.booking()))
                                .toList()),
                knownOn(Set.of(sum.booking().day())),
                outcomes);
    }

    /** For a sum whose payments another file has brought one by one. */
    void listAsKnown(BookingRow sum, List<BookingRow> payments) {
        splits.undo(sum);
        long id = store.lastId();
        var fingerprints = new FingerprintedPayment.Maker(sum.fingerprint().kind());
        var repeats = new ArrayList<BookingRow>();
        for (var payment : payments) {
            repeats.add(BookingRow.arriving(
                            ++id, fingerprints.ofPart(payment.booking(), sum.booking()), sum.statement(), sum.id())
                    .repeating(payment));
        }
        store.insert(repeats);
        store.set(sum.id(), State.BOOKED);
    }

    private void list(Map<BookingRow, List<FingerprintedPayment>> sums, KnownPayments known, Outcomes outcomes) {
        long id = store.lastId();
        var parts = new ArrayList<BookingRow>();
        for (var sum : sums.entrySet()) {
            var whole = sum.getKey();
            splits.undo(whole);
            for (var part : sum.getValue()) {
                parts.add(BookingRow.arriving(++id, part, whole.statement(), whole.id()));
            }
            // What the payments and the named charges leave unexplained waits for a person.
            var listed =
                    sum.getValue().stream().map(part -> part.booking().amount()).reduce(Money.ZERO, Money::plus);
            var unexplained = whole.booking().amount().compareTo(listed) < 0 ? State.OUTGOING : State.UNCERTAIN;
            store.set(whole.id(), whole.booking().isOf(listed) ? State.BOOKED : unexplained);
            outcomes.forget(whole.id());
        }
        var matches = known.match(parts);
        insert(parts, matches, outcomes);
        for (var part : parts) {
            var match = matches.get(part.id());
            if (match != null && match.likeness() != Likeness.DOUBTFUL) {
                repeated(part, match.original(), 1, outcomes);
            }
        }
    }

    /** An entry whose very file has come before adds nothing. A part of a sum is always stored, so that the sum adds up. */
    private void insert(List<BookingRow> arriving, Map<Long, KnownPayments.Match> matches, Outcomes outcomes) {
        var rows = new ArrayList<BookingRow>();
        for (var row : arriving) {
            var match = matches.get(row.id());
            if (match == null) {
                rows.add(row);
            } else if (match.likeness() == Likeness.DOUBTFUL) {
                rows.add(row.perhapsRepeating(match.original()));
                outcomes.note(row.id(), Outcomes.Kind.UNMATCHED);
            } else if (match.likeness() == Likeness.SAME || row.sum() != 0) {
                rows.add(row.repeating(match.original()));
            }
        }
        store.insert(rows);
    }

    /** Another file may say more about a payment that waits. */
    private void repeated(BookingRow again, BookingRow original, long payments, Outcomes outcomes) {
        if (original.state().waits()
                && (original.ofRelease2() || lengthOf(again.booking()) > lengthOf(original.booking()))
                && isOpenToMore(original)) {
            store.describeAnew(original.id(), again.booking());
            outcomes.knownUnlessMatched(original.id());
        } else if (original.booking().isOutgoing() && original.state() != State.BOOKED) {
            outcomes.add(Outcomes.Kind.SKIPPED, payments);
        } else {
            outcomes.add(Outcomes.Kind.DUPLICATE, payments);
        }
    }

    private boolean isOpenToMore(BookingRow original) {
        return original.twin() == 0 && original.state() != State.BOOKED && store.isUntouched(original.id());
    }

    private void clearDoubts(Set<LocalDate> days) {
        var doubts = store.inState(State.PERHAPS_KNOWN).stream()
                .filter(row -> row.isInDoubt() && days.contains(row.booking().day()))
                .toList();
        if (!doubts.isEmpty()) {
            doubts.stream()
                    .filter(knownOn(days)::isCleared)
                    .forEach(row -> store.setApartFromTwin(row.id(), State.NEW));
        }
    }

    private KnownPayments knownOn(Set<LocalDate> days) {
        return new KnownPayments(store.onDays(days), new StatementChain(statements.all())::areApart);
    }

    private static int lengthOf(Booking booking) {
        var references = booking.references();
        return (booking.isAnonymous() ? 0 : XmlTexts.LONGEST)
                + (booking.words()
                                + booking.party().name()
                                + booking.party().iban()
                                + references.batch()
                                + references.message()
                                + booking.reason())
                        .length();
    }
}
