package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;

/**
 * Money that came from a customer, or went back to them.
 *
 * @param amount negative where it went back
 * @param invoice that it was meant for; 0 for none
 * @param booking the line of a bank statement that it came from; 0 for none
 * @param debitFile the file of the debit that it pays or returns; 0 for none
 */
public record MoneyEntry(
        long id,
        long customerId,
        Kind kind,
        Origin origin,
        LocalDate day,
        Money amount,
        long invoice,
        long booking,
        long debitFile) {
    public enum Kind {
        PAYMENT,
        /** A payment that the bank took back. */
        RETURN,
        /** A credit that was paid out. */
        REFUND
    }

    public enum Origin {
        STAFF,
        TRANSFER,
        DEBIT,
        /** A debit that is known to have been paid only because it came back. */
        RETURNED_DEBIT,
        /** A debit of which no statement has told yet, but which staff say was collected. */
        CONFIRMED_DEBIT;

        /** Whether it only stands in for the bank's own credit, which takes its place when it comes. */
        public boolean isPresumed() {
            return this == RETURNED_DEBIT || this == CONFIRMED_DEBIT;
        }
    }
}
