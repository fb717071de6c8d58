package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.springframework.stereotype.Component;

/** Books the rejects of a pain.002 file: debits that failed before any money moved. */
@Component
class DebitRejects {
    private final BookingStore bookings;
    private final DebitStore store;
    private final DebitMatcher matcher;
    private final DebitPostings postings;
    private final Transactions transactions;

    DebitRejects(
            BookingStore bookings,
            DebitStore store,
            DebitMatcher matcher,
            DebitPostings postings,
            Transactions transactions) {
        this.bookings = bookings;
        this.store = store;
        this.matcher = matcher;
        this.postings = postings;
        this.transactions = transactions;
    }

    /** Returns the warnings. A debit that is rejected both by itself and with its batch counts once, with its own reason. */
    List<Phrase> take(BankFile.StatusReport report, Outcomes outcomes) {
        var warnings = new ArrayList<Phrase>();
        var seen = new HashSet<String>();
        for (var reject : report.rejects()) {
            var debits = switch (reject.scope()) {
                case DEBIT -> matcher.withId(reject.id()).stream().toList();
                case BATCH -> matcher.inBatch(reject.id());
                case FILE -> matcher.inFile(reject.id());
            };
            var further =
                    debits.stream().filter(debit -> seen.add(debit.endToEnd())).toList();
            if (debits.isEmpty()) {
                warnings.add(Phrase.of("payments.reject-unknown", reject.id()));
            } else if (new FailureReason(reject.reason()).isDuplicate()) {
                warnings.add(Phrase.of("payments.reject-double", reject.id()));
            } else {
                further.forEach(debit -> outcomes.add(transactions.get(() -> reject(debit, reject)), 1));
            }
        }
        return warnings;
    }

    private Outcomes.Kind reject(Debit seen, BankFile.Reject reject) {
        bookings.hold();
        var debit = store.find(seen.invoice(), seen.file()).orElseThrow();
        if (debit.course().rejected()) {
            return Outcomes.Kind.DUPLICATE;
        }
        postings.rejected(Actor.SYSTEM, debit, reject.reason(), reject.scope() == BankFile.Reject.Scope.DEBIT);
        return Outcomes.Kind.REJECTED;
    }
}
