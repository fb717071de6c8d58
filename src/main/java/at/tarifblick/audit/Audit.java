package at.tarifblick.audit;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Slice;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes the audit in the transaction of the change, so that there is no change without its entry. */
@Service
@Transactional
public class Audit {
    public static final int LONGEST_REASON = 2000;
    private static final int PAGE = 50;

    /** The customer concerned, with the words by which an administrator finds them: customer number or phone number. */
    public record Subject(long customerId, String description) {}

    private final StaffAccesses staffAccesses;
    private final AuditEntries entries;
    private final Clock clock;

    Audit(AuditEntries entries, Clock clock, StaffAccesses staffAccesses) {
        this.staffAccesses = staffAccesses;
        this.entries = entries;
        this.clock = clock;
    }

    /** Staff who act for a customer must give a reason; without one the whole change is refused. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void change(Actor actor, Subject subject, Phrase what) {
        requireReasonOfStaff(actor);
        add(AuditEntry.Kind.CHANGE, actor, subject, what);
    }

    /** A change that concerns no one customer. */
    public void change(Actor actor, Phrase what) {
        add(AuditEntry.Kind.CHANGE, actor, null, what);
    }

    public void access(Actor actor, Subject subject, Phrase what) {
        if (actor.isStaff()) {
            add(AuditEntry.Kind.ACCESS, actor, subject, what);
            staffAccesses.note(actor, subject.customerId());
        }
    }

    public void note(Actor actor, Subject subject, String note) {
        actor.requireStaff();
        var text = Refused.unlessWritten(note, LONGEST_REASON);
        add(AuditEntry.Kind.NOTE, actor, subject, texts -> text);
    }

    private void add(AuditEntry.Kind kind, Actor actor, @Nullable Subject subject, Phrase what) {
        requireReasonToFit(actor);
        entries.save(new AuditEntry(clock.instant(), kind, actor, subject, what.label()));
    }

    static void requireReasonOfStaff(Actor actor) {
        if (actor.isStaff() && actor.reason().isBlank()) {
            throw new Refused("reason-missing");
        }
    }

    public static void requireReasonToFit(Actor actor) {
        if (actor.reason().length() > LONGEST_REASON) {
            throw new Refused("text-too-long", LONGEST_REASON);
        }
    }

    /** The newest changes and notes. */
    public List<AuditEntry> history(Actor actor, long customerId, int most) {
        actor.requireStaff();
        return entries.findByCustomerIdAndKindInOrderByIdDesc(
                customerId, List.of(AuditEntry.Kind.CHANGE, AuditEntry.Kind.NOTE), PageRequest.ofSize(most));
    }

    /** For the customer's copy of their data. */
    public List<AuditEntry> allOf(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return entries.findByCustomerIdAndKindInOrderByIdDesc(
                customerId, List.of(AuditEntry.Kind.values()), Pageable.unpaged());
    }

    /** When staff last opened the account, without their names. */
    public List<Instant> accesses(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return entries
                .findByCustomerIdAndKindInOrderByIdDesc(
                        customerId, List.of(AuditEntry.Kind.ACCESS), PageRequest.ofSize(PAGE))
                .stream()
                .map(AuditEntry::at)
                .toList();
    }

    public Slice<AuditEntry> search(Actor actor, String text, LocalDate from, LocalDate to, int page) {
        actor.requireAdministrator();
        var wanted = SubscriberNumber.tryParse(text)
                .map(SubscriberNumber::national)
                .orElse(text.strip().toLowerCase(Locale.ROOT));
        return Slice.of(entries.search(
                wanted, BillingTime.startOf(from), BillingTime.startOf(to.plusDays(1)), PageRequest.of(page, PAGE)));
    }
}
