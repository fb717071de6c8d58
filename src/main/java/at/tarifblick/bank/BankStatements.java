package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.intake.FolderReader;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.operator.Operator;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Takes bank statements in. Each payment is booked once, however often and in whichever order its files come. */
@Service
public class BankStatements implements FolderReader {
    public static final long MOST_BYTES = CamtReader.MOST_BYTES;
    private static final int AT_ONCE = 100;

    /** Skipped are the operator's own payments, and entries that are not booked yet. */
    public record Result(
            long matched, long returned, long unmatched, long duplicates, long skipped, List<Label> warnings) {}

    private enum Outcome {
        MATCHED,
        RETURNED,
        UNMATCHED,
        DUPLICATE,
        SKIPPED,
        /** A sum, which counts with its payments. */
        LISTED
    }

    private final BookingStore store;
    private final Matches matches;
    private final Postings postings;
    private final Operator operator;
    private final Transactions transactions;
    private final Audit audit;

    BankStatements(
            BookingStore store,
            Matches matches,
            Postings postings,
            Operator operator,
            Transactions transactions,
            Audit audit) {
        this.store = store;
        this.matches = matches;
        this.postings = postings;
        this.operator = operator;
        this.transactions = transactions;
        this.audit = audit;
    }

    public Result take(Actor actor, InputStream file) {
        actor.requireAdministrator();
        var statement = CamtReader.read(file);
        var all = Keyed.allOf(statement, matches::batchOf);
        var outcomes = new ArrayList<Outcome>();
        for (int first = 0; first < all.size(); first += AT_ONCE) {
            var some = all.subList(first, Math.min(all.size(), first + AT_ONCE));
            outcomes.addAll(transactions.get(() -> {
                store.hold();
                return some.stream().map(this::take).toList();
            }));
        }
        ToLongFunction<Outcome> count = outcome -> Collections.frequency(outcomes, outcome);
        var result = new Result(
                count.applyAsLong(Outcome.MATCHED),
                count.applyAsLong(Outcome.RETURNED),
                count.applyAsLong(Outcome.UNMATCHED),
                count.applyAsLong(Outcome.DUPLICATE),
                count.applyAsLong(Outcome.SKIPPED) + statement.pending(),
                warnings(statement));
        audit.change(actor, Phrase.of("audit.statement", said(result)));
        return result;
    }

    public static Phrase said(Result result) {
        return Phrase.of(
                "payments.statement-result",
                result.matched(),
                result.returned(),
                result.unmatched(),
                result.duplicates(),
                result.skipped());
    }

    @Override
    public String subFolder() {
        return "bank-statements";
    }

    @Override
    public Stream<String> read(Actor actor, InputStream file) {
        var result = take(actor, file);
        return Stream.concat(Stream.of(said(result).label()), result.warnings().stream())
                .map(Label::english);
    }

    private Outcome take(Keyed keyed) {
        var booking = keyed.booking();
        var key = keyed.key();
        var debit = booking.isInEuros() ? matches.debitOf(booking) : Optional.<Debit>empty();
        if (booking.amount().isZero()
                || (!booking.isCredit() && !booking.reversal() && debit.isEmpty() && !keyed.isListed())) {
            return Outcome.SKIPPED;
        }
        var known = store.like(key).stream()
                .filter(seen -> seen.key().reference().equals(key.reference())
                        || seen.key().reference().isEmpty()
                        || key.reference().isEmpty())
                .findFirst();
        if (keyed.isListed()) {
            store.set(known.map(BookingStore.Seen::id).orElseGet(() -> store.add(key, booking)), State.BOOKED);
            return Outcome.LISTED;
        }
        if (known.isPresent()) {
            // The other kind of file may say more about a payment that waits.
            var seen = known.get();
            boolean saysMore =
                    seen.state() == State.UNCERTAIN && !seen.key().content().equals(key.content());
            var outcome = saysMore ? book(seen.id(), booking, debit, key.notification()) : Outcome.DUPLICATE;
            return outcome == Outcome.UNMATCHED ? Outcome.DUPLICATE : outcome;
        }
        return book(store.add(key, booking), booking, debit, key.notification());
    }

    private Outcome book(long id, Booking booking, Optional<Debit> debit, boolean notification) {
        if (!booking.isInEuros() || booking.isSum()) {
            return waits(id, booking.isInEuros() ? State.SUM : State.FOREIGN_CURRENCY);
        }
        var source = new Postings.Source(Actor.SYSTEM, id, booking.day());
        if (debit.isPresent()) {
            return bookDebit(source, booking, debit.get());
        }
        var named = booking.isCredit() && !booking.reversal() ? matches.invoicesOf(booking) : List.<Claim>of();
        if (named.isEmpty() || !postings.hasAccount(named.getFirst().customerId())) {
            return waits(id, State.UNCERTAIN);
        }
        if (store.hasTwin(named.getFirst().customerId(), booking, notification)
                || postings.mayBeEntered(named, booking.amount())) {
            return waits(id, State.PERHAPS_KNOWN);
        }
        postings.transfer(source, named.getFirst().customerId(), named, booking.amount());
        store.set(id, State.BOOKED);
        return Outcome.MATCHED;
    }

    /** A return may be larger than its debit, by the bank's fee. */
    private Outcome bookDebit(Postings.Source source, Booking booking, Debit debit) {
        if (booking.isCredit()
                ? booking.reversal() || !booking.amount().equals(debit.amount())
                : booking.amount().negated().compareTo(debit.amount()) < 0) {
            return waits(source.booking(), State.UNCERTAIN);
        }
        store.set(source.booking(), State.BOOKED);
        if (booking.isCredit()) {
            return postings.paid(source, debit) ? Outcome.MATCHED : Outcome.DUPLICATE;
        }
        return postings.returned(source, debit, booking.reason()) ? Outcome.RETURNED : Outcome.DUPLICATE;
    }

    private Outcome waits(long id, State why) {
        store.set(id, why);
        return Outcome.UNMATCHED;
    }

    private List<Label> warnings(Statement statement) {
        var foreign = statement.entries().stream()
                .map(Statement.Entry::whole)
                .filter(booking -> !booking.isInEuros())
                .map(Booking::currency)
                .distinct()
                .limit(10)
                .map(currency -> Phrase.of("payments.not-euros", currency));
        var others = statement.accounts().stream()
                .filter(account -> !operator.iban().isEmpty() && !account.isEmpty() && !account.equals(operator.iban()))
                .map(account -> Phrase.of("payments.other-account", Ibans.masked(account)));
        return Stream.concat(foreign, others).map(Phrase::label).toList();
    }
}
