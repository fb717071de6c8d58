package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;

/** A payment of a bank statement as it is kept. A negative amount left the account. */
public record StoredBooking(
        long id,
        State state,
        LocalDate day,
        Money amount,
        String currency,
        String payer,
        String iban,
        String text,
        String reason) {
    /** Those up to {@link #SUM} wait for a person. */
    public enum State {
        UNCERTAIN,
        /** It may be one that is on the account already. */
        PERHAPS_KNOWN,
        FOREIGN_CURRENCY,
        SUM,
        BOOKED,
        SET_ASIDE;

        public boolean waits() {
            return compareTo(SUM) <= 0;
        }

        public boolean canBeAssigned() {
            return this == UNCERTAIN || this == PERHAPS_KNOWN;
        }
    }
}
