package at.tarifblick.payments;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.Ibans;
import at.tarifblick.rating.money.Money;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an invoice says about paying it. It is stored with the invoice, so fields may be added, never renamed or removed.
 *
 * @param debit absent where the customer is to transfer it
 * @param reference absent in an invoice whose number was its reference
 * @param payee absent in an invoice that named the operator
 * @param alreadyDrawn absent unless the invoice replaces one whose debit is with the bank
 */
public record PaymentTerms(
        LocalDate dueOn,
        Money setOff,
        Money toPay,
        @Nullable Debit debit,
        @Nullable String reference,
        @Nullable String payee,
        @Nullable AlreadyDrawn alreadyDrawn) {
    /** Without a day, it is the invoice's due day. */
    public record Debit(
            String mandate,
            String maskedIban,
            String creditorId,
            @Nullable LocalDate day) {}

    /** The debits that pay towards the invoice, and the credit that they leave. */
    public record AlreadyDrawn(List<DebitPosition.UnderWay> debits, Money credit) {}

    /** With all that a transfer needs, where the operator has named an account. */
    public Phrase said(String iban, long invoice) {
        if (toPay.cents() <= 0) {
            return deductions().then(Phrase.of(alreadyDrawn == null ? "payments.nothing" : "payments.nothing-more"));
        }
        if (debit != null) {
            return deductions()
                    .then(Phrase.of(
                            "payments.by-debit",
                            toPay,
                            requireNonNullElse(debit.day(), dueOn),
                            debit.maskedIban(),
                            debit.mandate(),
                            debit.creditorId()));
        }
        return deductions()
                .then(Phrase.of("payments.by-transfer", toPay, dueOn))
                .then(details(iban, referenceOf(invoice), payee));
    }

    /** As the invoice prints it. */
    public String referenceOf(long invoice) {
        return requireNonNullElse(reference, Claim.printed(invoice));
    }

    /** Why less than the invoice's total is left to pay. It is empty where all of it is. */
    public Phrase deductions() {
        Phrase said = setOff.isZero() ? texts -> "" : Phrase.of("payments.set-off", setOff);
        if (alreadyDrawn == null) {
            return said;
        }
        said = PlanSentences.underWay(alreadyDrawn.debits()).stream().reduce(said, Phrase::then);
        return alreadyDrawn.credit().cents() > 0
                ? said.then(Phrase.of("payments.credit-results", alreadyDrawn.credit()))
                : said;
    }

    /** The debit that the invoice tells the customer to expect. */
    public Optional<Claim.Announcement> announcement() {
        return Optional.ofNullable(debit)
                .filter(any -> toPay.cents() > 0)
                .map(told -> new Claim.Announcement(toPay, requireNonNullElse(told.day(), dueOn)));
    }

    public static Phrase details(String iban, String reference) {
        return details(iban, reference, null);
    }

    static Phrase details(String iban, String reference, @Nullable String payee) {
        if (iban.isEmpty()) {
            return Phrase.of("invoice.reference", reference);
        }
        var account = Phrase.of("payments.details", Ibans.grouped(iban), reference);
        return payee == null ? account : account.then(Phrase.of("payments.payee", payee));
    }
}
