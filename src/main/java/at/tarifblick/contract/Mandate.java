package at.tarifblick.contract;

import at.tarifblick.numbering.Ibans;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import java.time.LocalDate;
import java.util.Optional;

/** A customer's leave to draw their invoices by SEPA direct debit. */
public record Mandate(
        String reference, long customerId, String holder, String iban, LocalDate signedOn, boolean ended) {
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
                        false));
    }

    public String maskedIban() {
        return Ibans.masked(iban);
    }

    @Override
    public String toString() {
        return reference + ", " + maskedIban();
    }
}
