package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Totals;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandate;
import at.tarifblick.payments.AccountStore;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Transactions;
import at.tarifblick.wording.Phrase;
import java.io.OutputStream;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Draws open invoices into a file for the bank. A file and its rows commit together, so no kill can draw an invoice twice. */
@Service
public class DirectDebits {
    private static final int FILES_SHOWN = 12;

    /**
     * What a file has, or would have.
     *
     * @param lapsed invoices that are left out, as their mandate was last used over 36 months ago
     * @param incomplete invoices that are left out, as their account outside the EEA lacks a BIC or an address
     * @param file 0 where none was written
     */
    public record Drawn(long count, Money total, long lapsed, long incomplete, long file) {
        public Totals totals() {
            return new Totals(count, total);
        }

        public Phrase said() {
            return Phrase.of("payments.to-draw", count, total);
        }
    }

    /** How many debits of a file are still with the bank, were collected, or have failed. */
    public record Progress(long underWay, long collected, long failed, boolean canBeTakenBack) {}

    private final DebitStore store;
    private final BookingStore bookings;
    private final NextDebits next;
    private final DebitNotices notices;
    private final AccountStore accounts;
    private final PaymentPlans plans;
    private final Creditor creditor;
    private final Customers customers;
    private final Transactions transactions;
    private final Audit audit;
    private final Clock clock;

    DirectDebits(
            DebitStore store,
            BookingStore bookings,
            NextDebits next,
            DebitNotices notices,
            AccountStore accounts,
            PaymentPlans plans,
            Creditor creditor,
            Customers customers,
            Transactions transactions,
            Audit audit,
            Clock clock) {
        this.store = store;
        this.bookings = bookings;
        this.next = next;
        this.notices = notices;
        this.accounts = accounts;
        this.plans = plans;
        this.creditor = creditor;
        this.customers = customers;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
    }

    public Drawn preview(Actor actor) {
        actor.requireAdministrator();
        return sums(transactions.get(() -> next.draft(0)), 0);
    }

    /** Draws whatever is due now. */
    public Drawn draw(Actor actor) {
        return draw(actor, null);
    }

    /** Refuses if the file would have other totals than those that were shown. */
    public Drawn draw(Actor actor, @Nullable Totals shown) {
        actor.requireAdministrator();
        creditor.requireToDrawDebits();
        var drawn = transactions.get(() -> {
            bookings.hold();
            long id = store.nextFile();
            var draft = next.draft(id);
            var sums = sums(draft, draft.debits().isEmpty() ? 0 : id);
            sums.totals().requireAsShown(shown, now -> sums.said());
            if (sums.count() > 0) {
                store.insert(DebitFile.of(id, clock.instant(), draft.debits(), creditor), draft.debits());
                accounts.forgetAnnouncements(
                        draft.debits().stream().map(Debit::invoice).toList());
                audit.change(actor, Phrase.of("audit.debits-drawn", id, sums.count(), sums.total()));
            }
            return sums;
        });
        announce();
        return drawn;
    }

    /** As a job, it also finishes what a kill has cut off. */
    @Scheduled(cron = "0 20 * * * *")
    void announce() {
        notices.sendWhatIsDue();
    }

    /** For a file that the bank has refused or never got. Its invoices go into the next one. */
    public void takeBack(Actor actor, long id) {
        actor.requireAdministrator();
        if (actor.reason().isBlank()) {
            throw new Refused("reason-missing");
        }
        transactions.run(() -> {
            bookings.hold();
            var file = store.file(id).orElseThrow(Unavailable::new);
            if (wasBooked(store.statesIn(id))) {
                throw new Refused("debits-booked");
            }
            if (!file.takenBack()) {
                accounts.announce(store.inFile(id).stream()
                        .filter(debit -> debit.state() == Debit.State.DRAWN && debit.announced())
                        .collect(Collectors.toMap(
                                Debit::invoice, debit -> new Claim.Announcement(debit.amount(), debit.collectOn()))));
                store.takeBack(id);
                audit.change(actor, Phrase.of("audit.debits-taken-back", id));
            }
        });
        announce();
    }

    /** Keeps a file from being written until the transaction ends. Call it before holding a customer whose invoice is cancelled. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void holdFiles() {
        bookings.hold();
    }

    public List<DebitFile> newestFiles(Actor actor) {
        actor.requireAdministrator();
        return store.newestFiles(FILES_SHOWN);
    }

    public Progress progressOf(Actor actor, DebitFile file) {
        actor.requireAdministrator();
        var states = store.statesIn(file.id());
        long underWay = states.getOrDefault(Debit.State.DRAWN, 0L);
        return new Progress(
                underWay,
                states.getOrDefault(Debit.State.COLLECTED, 0L),
                states.getOrDefault(Debit.State.REJECTED, 0L) + states.getOrDefault(Debit.State.RETURNED, 0L),
                underWay > 0 && !wasBooked(states));
    }

    /** The files in which a debit for one of the invoices is under way. */
    public List<DebitFile> filesDrawing(Actor actor, Stream<Long> invoices) {
        actor.requireAdministrator();
        return invoices.flatMap(invoice -> store.ofInvoice(invoice).stream())
                .filter(debit -> debit.state() == Debit.State.DRAWN)
                .map(Debit::file)
                .distinct()
                .map(id -> store.file(id).orElseThrow())
                .toList();
    }

    /** The files in which a debit for an invoice of one of the months is under way. */
    public List<DebitFile> filesDrawing(Actor actor, Collection<YearMonth> months) {
        actor.requireAdministrator();
        return months.stream()
                .flatMap(month -> store.filesUnderWayFor(month).stream())
                .distinct()
                .map(id -> store.file(id).orElseThrow())
                .toList();
    }

    /** One that was taken back is gone. */
    public void write(Actor actor, long id, OutputStream out) {
        Pain008.write(
                file(actor, id),
                store.inFile(id),
                customer -> customers.get(actor, customer).contact(),
                out);
    }

    public DebitFile file(Actor actor, long id) {
        actor.requireAdministrator();
        var file = store.file(id).orElseThrow(Unavailable::new);
        if (file.takenBack()) {
            throw new Refused("debits-taken-back");
        }
        return file;
    }

    /** Whether the invoice is with the bank, which has said nothing yet. */
    public boolean isUnderWay(Claim claim) {
        return store.ofInvoice(claim.invoice()).stream().anyMatch(debit -> debit.state() == Debit.State.DRAWN);
    }

    /** Whether it is with the bank, or the next file will have it. */
    public boolean collects(Claim claim, Optional<Mandate> mandate) {
        return isUnderWay(claim)
                || (mandate.isPresent()
                        && plans.of(Actor.SYSTEM, claim.customerId())
                                .itemOf(claim.invoice())
                                .filter(item -> item.way() == PaymentPlan.Way.DEBIT)
                                .isPresent());
    }

    private static boolean wasBooked(Map<Debit.State, Long> states) {
        return states.containsKey(Debit.State.COLLECTED) || states.containsKey(Debit.State.RETURNED);
    }

    private static Drawn sums(NextDebits.Draft draft, long file) {
        return new Drawn(
                draft.debits().size(),
                Debit.sum(draft.debits()),
                draft.leftOut().getOrDefault(DebitPositions.Obstacle.LAPSED, 0L),
                draft.leftOut().getOrDefault(DebitPositions.Obstacle.INCOMPLETE, 0L),
                file);
    }
}
