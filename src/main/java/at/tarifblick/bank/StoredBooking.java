package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;

/**
 * A payment of a bank statement as staff see it. A negative amount left the account.
 *
 * @param amount what is left of it to be assigned, without the bank's charges
 * @param booked the whole amount on the statement
 * @param mayRepeat whether another file has a payment that may be this very one
 */
public record StoredBooking(
        long id,
        State state,
        LocalDate day,
        Money amount,
        String currency,
        String payer,
        String iban,
        String text,
        String reason,
        Money booked,
        boolean mayRepeat) {
    /** The names are stored. */
    public enum State {
        UNCERTAIN,
        /** It may be one that is on the account already. */
        PERHAPS_KNOWN,
        FOREIGN_CURRENCY,
        SUM,
        BOOKED,
        SET_ASIDE,
        /** It is stored, and is about to be matched. */
        NEW,
        /** The operator has sent it. It waits apart from the others, and holds up no reminder. */
        OUTGOING,
        /** Another file has brought the same payment. */
        REPEAT,
        /** A sum or a supposed duplicate for which release 2 booked nothing, or such a sum again. It counts nowhere. */
        SUPERSEDED;

        public boolean waits() {
            return this == FOREIGN_CURRENCY || canBeAssigned();
        }

        public boolean canBeAssigned() {
            return this == UNCERTAIN || this == PERHAPS_KNOWN || this == SUM || this == NEW || this == OUTGOING;
        }
    }
}
