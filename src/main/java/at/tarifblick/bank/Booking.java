package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;

/**
 * One payment on a bank statement.
 *
 * @param amount negative where it left the account
 * @param instructed the amount without the bank's charges, where the bank names them; otherwise the amount
 * @param isSum whether it stands for several payments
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

    record Party(String name, String iban) {
        static final Party NONE = new Party("", "");
    }

    /** Each may be empty. The first is the bank's own, and the others are the sender's. */
    record References(String bank, String message, String batch, String endToEnd, String mandate) {
        static final References NONE = new References("", "", "", "", "");
    }

    boolean isInEuros() {
        return currency.equals(EURO);
    }

    boolean isCredit() {
        return amount.cents() > 0;
    }

    /** With or without the bank's charges. */
    boolean isOf(Money expected) {
        return amount.equals(expected) || instructed.equals(expected);
    }

    /** Whether it says nothing of who has paid. */
    boolean isAnonymous() {
        return party.equals(Party.NONE) && references.endToEnd().isEmpty();
    }

    /** Whether it could be the credit for several of our debits. */
    boolean mayBeBatch() {
        return isCredit()
                && isInEuros()
                && !reversal
                && references.endToEnd().isEmpty()
                && (isSum
                        || !references.batch().isEmpty()
                        || !references.message().isEmpty());
    }

    /** Money that the operator has sent, as far as the entry itself tells. An entry of zero counts as such too. */
    boolean isOutgoing() {
        return amount.isZero()
                || (!isCredit()
                        && !reversal
                        && !Debit.END_TO_END.matcher(references.endToEnd()).matches()
                        && !Debit.BATCH.matcher(references.batch()).matches());
    }

    /** What staff are shown of its text and references. */
    String words() {
        return (text + " " + references.endToEnd() + (isCredit() ? "" : " " + references.mandate())).strip();
    }
}
