package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.bank.StoredBooking.State;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Search;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.EntryWithdrawn;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Slice;
import at.tarifblick.wording.Phrase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The payments that wait for an administrator to say whose they are. */
@Service
@Transactional
public class Unmatched {
    private static final int PAGE = 20;
    private static final int SUGGESTIONS = 4;

    /** With the invoice that it may be for, or 0. */
    public record Suggestion(Customer customer, long invoice, Money balance) {
        /** As {@link #assign} takes it. */
        public String target() {
            return invoice == 0 ? customer.number() : Claim.printed(invoice);
        }
    }

    private final BookingStore store;
    private final DebitStore debits;
    private final Matches matches;
    private final Postings postings;
    private final Receivables receivables;
    private final Mandates mandates;
    private final Customers customers;
    private final Search search;
    private final Audit audit;

    Unmatched(
            BookingStore store,
            DebitStore debits,
            Matches matches,
            Postings postings,
            Receivables receivables,
            Mandates mandates,
            Customers customers,
            Search search,
            Audit audit) {
        this.store = store;
        this.debits = debits;
        this.matches = matches;
        this.postings = postings;
        this.receivables = receivables;
        this.mandates = mandates;
        this.customers = customers;
        this.search = search;
        this.audit = audit;
    }

    public Slice<StoredBooking> page(Actor actor, int page) {
        actor.requireAdministrator();
        return Slice.of(store.waiting((long) page * PAGE, PAGE + 1), PAGE);
    }

    public List<StoredBooking> lastSetAside(Actor actor) {
        actor.requireAdministrator();
        return store.lastSetAside(PAGE);
    }

    public long count() {
        return store.countWaiting();
    }

    /** By a number in its text, the payer's account, and the payer's name. */
    public List<Suggestion> suggestionsFor(Actor actor, StoredBooking booking) {
        actor.requireAdministrator();
        var returned = booking.amount().cents() > 0
                ? Stream.<Long>empty()
                : debits.under(Stream.of(booking.text().split(" ")).limit(30).toList()).stream()
                        .filter(drawn -> !drawn.isEmpty())
                        .map(drawn -> drawn.getLast().invoice());
        var printed = matches.claims(Stream.concat(InvoiceNumbers.printedIn(booking.text()).stream(), returned)
                .toList());
        var shortened =
                matches.claims(InvoiceNumbers.anyIn(booking.text())).stream().filter(Claim::isOpen);
        var byWord = Stream.of(booking.text().split("[\\s,;:]+"))
                .filter(word -> word.matches(".*\\d.*"))
                .limit(10)
                .flatMap(word -> customers.withNumber(actor, word).stream())
                .map(Customer::id);
        var byAccount = mandates.withIban(booking.iban()).stream().map(Mandate::customerId);
        var byName = search.find(actor, booking.payer(), 0).items().stream()
                .map(hit -> hit.customer().id());
        var invoices = Stream.concat(printed.stream(), shortened)
                .collect(Collectors.toMap(
                        Claim::customerId, Claim::invoice, (first, later) -> first, LinkedHashMap::new));
        return Stream.of(printed.stream().map(Claim::customerId), byWord, byAccount, byName, invoices.keySet().stream())
                .flatMap(ids -> ids)
                .distinct()
                .filter(postings::hasAccount)
                .limit(SUGGESTIONS)
                .map(id -> new Suggestion(
                        customers.get(actor, id),
                        invoices.getOrDefault(id, 0L),
                        receivables.of(actor, id).balance()))
                .toList();
    }

    /** To an invoice, by its number as it is printed, or to a customer. */
    public void assign(Actor actor, long id, String target) {
        var booking = hold(actor, id, State::canBeAssigned);
        var typed = target.strip();
        var named = typed.matches("0\\d{7}") ? matches.claims(List.of(Long.valueOf(typed))) : List.<Claim>of();
        var customer = named.stream()
                .findFirst()
                .map(claim -> customers.get(actor, claim.customerId()))
                .or(() -> customers.withNumber(actor, typed))
                .filter(found -> postings.hasAccount(found.id()))
                .orElseThrow(() -> new Refused("no-such-payer", typed));
        var source = new Postings.Source(actor.because("–"), id, booking.day());
        var debit = named.stream()
                .flatMap(claim -> debits.of(claim.invoice()).stream())
                .findFirst();
        if (booking.amount().cents() < 0 && named.isEmpty()) {
            throw new Refused("return-needs-invoice");
        }
        if (booking.amount().cents() < 0 && debit.isPresent()) {
            if (!postings.returned(source, debit.get(), booking.reason())) {
                throw new Refused("already-returned", typed);
            }
        } else {
            postings.transfer(source, customer.id(), named, booking.amount());
        }
        store.set(id, State.BOOKED);
        audit.change(
                source.actor(),
                customer.subject(),
                Phrase.of("audit.assigned", booking.amount(), booking.day(), typed));
    }

    /** For what is no customer's, or is on their account already. */
    public void setAside(Actor actor, long id) {
        var booking = hold(actor, id, State::waits);
        store.set(id, State.SET_ASIDE);
        audit.change(
                actor, Phrase.of("audit.set-aside", booking.amount().toString(), booking.currency(), booking.day()));
    }

    public void putBack(Actor actor, long id) {
        var booking = hold(actor, id, State.SET_ASIDE::equals);
        store.set(id, booking.currency().equals(Booking.EURO) ? State.UNCERTAIN : State.FOREIGN_CURRENCY);
        audit.change(
                actor, Phrase.of("audit.put-back", booking.amount().toString(), booking.currency(), booking.day()));
    }

    @EventListener
    void waitAgain(EntryWithdrawn withdrawn) {
        store.set(withdrawn.booking(), State.UNCERTAIN);
    }

    private StoredBooking hold(Actor actor, long id, Predicate<State> expected) {
        actor.requireAdministrator();
        store.hold();
        return store.find(id)
                .filter(booking -> expected.test(booking.state()))
                .orElseThrow(() -> new Refused("booking-dealt-with"));
    }
}
