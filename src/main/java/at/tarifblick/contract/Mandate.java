package at.tarifblick.contract;

import at.tarifblick.numbering.Ibans;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;

/**
 * A customer's leave to draw their invoices by SEPA direct debit.
 *
 * @param reference spelt as it was first given; another case of the same letters is the same reference
 * @param bic of the customer's bank; empty if none is known
 */
public record Mandate(
        String reference, long customerId, String holder, String iban, LocalDate signedOn, boolean ended, String bic) {
    public Mandate(String reference, long customerId, String holder, String iban, LocalDate signedOn, boolean ended) {
        this(reference, customerId, holder, iban, signedOn, ended, "");
    }

    /** What all spellings of a reference have in common. */
    public static String keyOf(String reference) {
        return reference.toUpperCase(Locale.ROOT);
    }

    static Optional<Mandate> of(CustomerRow row, long customerId) {
        var more = row.more();
        return Optional.of(more.text(CustomerColumn.IBAN))
                .filter(iban -> !iban.isEmpty())
                .map(iban -> new Mandate(
                        more.text(CustomerColumn.MANDATE),
                        customerId,
                        row.name(),
                        iban,
                        LocalDate.parse(more.text(CustomerColumn.MANDATE_SIGNED)),
                        false,
                        more.text(CustomerColumn.BIC)));
    }

    /** A debit from an account outside the EEA must name its bank and the debtor's address. */
    public boolean isCompleteWith(Contact debtor) {
        return Ibans.isInEea(iban) || (!bic.isEmpty() && debtor.hasWholeAddress());
    }

    /** Whether both are the same declaration, whatever they say of holder and BIC. */
    boolean isSameAs(Mandate other) {
        return keyOf(reference).equals(keyOf(other.reference))
                && iban.equals(other.iban)
                && signedOn.equals(other.signedOn);
    }

    Mandate withBic(String other) {
        return new Mandate(reference, customerId, holder, iban, signedOn, ended, other);
    }

    public String maskedIban() {
        return Ibans.masked(iban);
    }

    @Override
    public String toString() {
        return reference + ", " + maskedIban();
    }
}
