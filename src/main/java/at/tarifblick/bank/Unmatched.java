package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.EntryWithdrawn;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Slice;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The payments that wait for an administrator to say whose they are. */
@Service
@Transactional
public class Unmatched {
    private static final int PAGE = 20;
    private static final int SUGGESTIONS = 4;
    private static final int MOST_WORDS = 30;

    /** With the invoice that it may be for, or 0. */
    public record Suggestion(Customer customer, long invoice, Money balance) {
        /** As {@link #assign} takes it. */
        public String target() {
            return invoice == 0 ? customer.number() : Claim.printed(invoice);
        }
    }

    private final BookingStore store;
    private final DebitMatcher debits;
    private final TransferMatcher transfers;
    private final HandAssignment assignment;
    private final AutoAssignment automatic;
    private final Receivables receivables;
    private final Customers customers;
    private final Transactions transactions;
    private final Audit audit;

    Unmatched(
            BookingStore store,
            DebitMatcher debits,
            TransferMatcher transfers,
            HandAssignment assignment,
            AutoAssignment automatic,
            Receivables receivables,
            Customers customers,
            Transactions transactions,
            Audit audit) {
        this.store = store;
        this.debits = debits;
        this.transfers = transfers;
        this.assignment = assignment;
        this.automatic = automatic;
        this.receivables = receivables;
        this.customers = customers;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Oldest first, without the operator's own payments. */
    public Slice<StoredBooking> page(Actor actor, int page) {
        actor.requireAdministrator();
        return Slice.of(store.toAssign((long) page * PAGE, PAGE + 1), PAGE);
    }

    public long count() {
        return store.countToAssign();
    }

    /** The newest of the operator's own payments that wait. */
    public List<StoredBooking> outgoing(Actor actor) {
        actor.requireAdministrator();
        return store.newest(State.OUTGOING, PAGE);
    }

    public long countOutgoing() {
        return store.countOutgoing();
    }

    public List<StoredBooking> lastSetAside(Actor actor) {
        actor.requireAdministrator();
        return store.newest(State.SET_ASIDE, PAGE);
    }

    /** By a number in its text, the payer's account, and the payer's name. */
    public List<Suggestion> suggestionsFor(Actor actor, StoredBooking booking) {
        actor.requireAdministrator();
        return candidatesFor(
                        store.find(booking.id()).orElseThrow(Unavailable::new).booking())
                .entrySet()
                .stream()
                .limit(SUGGESTIONS)
                .map(each -> new Suggestion(
                        customers.get(actor, each.getKey()),
                        each.getValue(),
                        receivables.of(actor, each.getKey()).balance()))
                .toList();
    }

    /** Whether the payment's name, account or customer number is another customer's. */
    public boolean contradicts(Actor actor, StoredBooking booking, Suggestion suggestion) {
        actor.requireAdministrator();
        return transfers
                .contradiction(
                        store.find(booking.id()).orElseThrow(Unavailable::new).booking())
                .test(suggestion.customer().id());
    }

    /** All that is left of it. The target is an invoice's number or reference, or a customer's number. */
    public void assign(Actor actor, long id, String target) {
        var row = hold(actor, id, State::canBeAssigned);
        var left = store.shown(id).orElseThrow().amount();
        assignment.assign(actor, row, target, left, true);
    }

    /**
     * Splits it: the target gets the part, and the rest goes on waiting. The part is written without a sign.
     * It refuses if someone else has assigned any of it since it was shown.
     */
    public void assign(Actor actor, StoredBooking shown, String target, Money part) {
        var row = hold(actor, shown.id(), State::canBeAssigned);
        var left = store.shown(shown.id()).orElseThrow().amount();
        if (!left.equals(shown.amount())) {
            throw new Refused("booking-dealt-with");
        }
        var most = new Money(Math.abs(left.cents()));
        if (part.cents() <= 0 || part.compareTo(most) > 0) {
            throw new Refused("amount-range", most);
        }
        assignment.assign(actor, row, target, left.cents() < 0 ? part.negated() : part, part.equals(most));
    }

    /** For a payment that may have been a repeat, and is none. It is then matched like any new one. */
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public void confirmAsNew(Actor actor, long id) {
        transactions.run(() -> {
            var row = hold(actor, id, State.PERHAPS_KNOWN::equals);
            store.setApartFromTwin(id, State.NEW);
            audit(actor, "audit.no-repeat", row);
        });
        automatic.finish();
    }

    /** For what is no customer's, or is on their account already. */
    public void setAside(Actor actor, long id) {
        var row = hold(actor, id, State::waits);
        store.set(id, State.SET_ASIDE);
        audit(actor, "audit.set-aside", row);
    }

    /** All of the operator's own payments up to the newest that was shown. */
    public void setOutgoingAside(Actor actor, long newestShown) {
        actor.requireAdministrator();
        store.hold();
        audit.change(actor, Phrase.of("audit.outgoing-set-aside", store.setOutgoingAside(newestShown)));
    }

    public void putBack(Actor actor, long id) {
        var row = hold(actor, id, State.SET_ASIDE::equals);
        store.set(id, row.waitingState());
        audit(actor, "audit.put-back", row);
    }

    /** A debit is named by its id or, in a return, by its mandate. Release 2 kept the mandate in the text. */
    SequencedMap<Long, Long> candidatesFor(Booking booking) {
        var byMandate = Stream.of(
                        booking.isCredit() ? new String[0] : booking.words().split(" ", -1))
                .limit(MOST_WORDS)
                .flatMap(word -> debits.under(word).reversed().stream().limit(1));
        return transfers.candidates(
                booking,
                Stream.concat(debits.withId(booking.references().endToEnd()).stream(), byMandate)
                        .toList());
    }

    @EventListener
    void waitAgain(EntryWithdrawn withdrawn) {
        store.find(withdrawn.booking()).ifPresent(row -> store.set(row.id(), row.waitingState()));
    }

    private BookingRow hold(Actor actor, long id, Predicate<State> expected) {
        actor.requireAdministrator();
        store.hold();
        return store.find(id)
                .filter(row -> expected.test(row.state()))
                .orElseThrow(() -> new Refused("booking-dealt-with"));
    }

    private void audit(Actor actor, String key, BookingRow row) {
        var shown = store.shown(row.id()).orElseThrow();
        audit.change(actor, Phrase.of(key, shown.amount().toString(), shown.currency(), shown.day()));
    }
}
