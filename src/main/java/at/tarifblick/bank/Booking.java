package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;

/**
 * One payment on a bank statement.
 *
 * @param amount negative where it left the account
 * @param instructed what was first asked for, without the bank's fee; otherwise the amount
 * @param isSum whether it stands for several payments that the statement does not list
 * @param reversal whether it takes an earlier payment back
 * @param reason the bank's code for that, or empty
 */
record Booking(
        LocalDate day,
        Money amount,
        Money instructed,
        String currency,
        Party party,
        References references,
        String text,
        boolean isSum,
        boolean reversal,
        String reason) {
    static final String EURO = "EUR";

    record Party(String name, String iban) {}

    /** Each may be empty. The first is the bank's own, and the others are the sender's. */
    record References(String bank, String batch, String endToEnd, String mandate) {}

    boolean isInEuros() {
        return currency.equals(EURO);
    }

    boolean isCredit() {
        return amount.cents() > 0;
    }

    /** All in which an invoice, or the mandate of a return, may be named. */
    String words() {
        return (text + " " + references.endToEnd() + (isCredit() ? "" : " " + references.mandate())).strip();
    }
}
