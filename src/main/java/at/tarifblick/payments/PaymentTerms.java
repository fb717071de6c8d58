package at.tarifblick.payments;

import at.tarifblick.numbering.Ibans;
import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What an invoice says about paying it. It is stored with the invoice, so fields may be added, never renamed or removed.
 *
 * @param debit absent where the customer is to transfer it
 */
public record PaymentTerms(
        LocalDate dueOn,
        Money setOff,
        Money toPay,
        @Nullable Debit debit) {
    public record Debit(String mandate, String maskedIban, String creditorId) {}

    /** With all that a transfer needs, where the operator has named an account. */
    public Phrase said(String iban, long invoice) {
        Phrase credit = setOff.isZero() ? texts -> "" : Phrase.of("payments.set-off", setOff);
        if (toPay.cents() <= 0) {
            return credit.then(Phrase.of("payments.nothing"));
        }
        if (debit != null) {
            return credit.then(Phrase.of(
                    "payments.by-debit", toPay, dueOn, debit.maskedIban(), debit.mandate(), debit.creditorId()));
        }
        return credit.then(Phrase.of("payments.by-transfer", toPay, dueOn)).then(details(iban, Claim.printed(invoice)));
    }

    public static Phrase details(String iban, String reference) {
        return iban.isEmpty()
                ? Phrase.of("invoice.reference", reference)
                : Phrase.of("payments.details", Ibans.grouped(iban), reference);
    }
}
