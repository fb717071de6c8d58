package at.tarifblick.bank;

import at.tarifblick.access.Actor;
import at.tarifblick.payments.ManualEntries;
import org.springframework.stereotype.Component;

/** Takes back what staff have split off a credited sum, once a file says which payments the sum holds. */
@Component
class HandSplits {
    private final BookingStore bookings;

    private final ManualEntries entries;

    HandSplits(BookingStore bookings, ManualEntries entries) {
        this.bookings = bookings;

        this.entries = entries;
    }

    /** Whether a list of its payments would take the place of what was assigned of it so far. */
    boolean isUnfinished(BookingRow sum) {
        return sum.state() == StoredBooking.State.SUM && sum.booking().isCredit() && !bookings.isListed(sum.id());
    }

    /** Call it while holding the bank's lock. Withdrawing one of a customer's entries takes their others of the sum with it. */
    void undo(BookingRow sum) {
        for (var left = bookings.entriesOf(sum.id()); !left.isEmpty(); left = bookings.entriesOf(sum.id())) {
            entries.withdraw(Actor.SYSTEM, left.getFirst());
        }
    }
}
