package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.payments.Claim;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import fr.marcwrobel.jbanking.calendar.FinancialCalendars;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The debits whose end an administrator has to decide: those that failed through no fault of the customer, and those that the bank never answered. */
@Service
public class UnresolvedDebits {
    private static final int BANK_DAYS_TO_ANSWER = 5;

    public enum Decision {
        /** It was not collected, and goes into the next file. */
        DRAW_AGAIN,
        /** It was not collected, and the customer is to transfer it. */
        TRANSFER,
        /** The money has arrived, although no statement here says so. Only for a debit without an answer. */
        COLLECTED
    }

    /**
     * One such debit.
     *
     * @param id its end-to-end id
     * @param unanswered false where it has failed
     * @param reason the bank's code for that, or empty
     */
    public record Case(
            String id,
            long customerId,
            long invoice,
            long file,
            LocalDate day,
            Money amount,
            boolean unanswered,
            String reason) {
        /** Whether one cause is likely to lie behind both. */
        public boolean isLike(Case other) {
            return file == other.file && unanswered == other.unanswered && reason.equals(other.reason);
        }
    }

    private final BookingStore bookings;
    private final DebitStore store;
    private final DebitPostings postings;
    private final DebitFailures failures;
    private final Transactions transactions;
    private final Clock clock;

    UnresolvedDebits(
            BookingStore bookings,
            DebitStore store,
            DebitPostings postings,
            DebitFailures failures,
            Transactions transactions,
            Clock clock) {
        this.bookings = bookings;
        this.store = store;
        this.postings = postings;
        this.failures = failures;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Those that have failed come first. */
    public List<Case> all(Actor actor) {
        actor.requireAdministrator();
        var lastDay = FinancialCalendars.TARGET.shift(
                FinancialCalendars.TARGET.previousOrSame(BillingTime.day(clock.instant())), -BANK_DAYS_TO_ANSWER);
        return Stream.concat(store.inReview().stream(), store.unansweredSince(lastDay).stream())
                .map(UnresolvedDebits::caseOf)
                .toList();
    }

    /** Decides those that still stand as they were shown, each by itself, and returns how many. It refuses if none does. */
    public long decide(Actor actor, List<Case> shown, Decision decision) {
        actor.requireAdministrator();
        if (actor.reason().isBlank()) {
            throw new Refused("reason-missing");
        }
        long decided = shown.stream()
                .filter(each -> transactions.get(() -> decide(actor, each, decision)))
                .count();
        if (decided == 0) {
            throw new Refused("debit-dealt-with");
        }
        return decided;
    }

    private boolean decide(Actor actor, Case shown, Decision decision) {
        bookings.hold();
        var debit = store.find(shown.invoice(), shown.file())
                .filter(now -> caseOf(now).equals(shown)
                        && (shown.unanswered() || (now.course().inReview() && decision != Decision.COLLECTED)))
                .orElse(null);
        if (debit == null) {
            return false;
        }
        if (decision == Decision.COLLECTED) {
            postings.collected(new BookingSource(actor, 0, debit.collectOn()), debit);
            failures.audit(
                    actor, debit, Phrase.of("audit.debit-confirmed", Claim.printed(debit.invoice()), debit.amount()));
        } else {
            var before = failures.hold(debit);
            var course = shown.unanswered() ? postings.reject(debit, "") : debit.course();
            failures.decide(actor, before, course, decision == Decision.DRAW_AGAIN);
        }
        return true;
    }

    private static Case caseOf(Debit debit) {
        return new Case(
                debit.endToEnd(),
                debit.customerId(),
                debit.invoice(),
                debit.file(),
                debit.collectOn(),
                debit.amount(),
                debit.state() == Debit.State.DRAWN,
                debit.course().reason());
    }
}
