package at.tarifblick.payments;

import at.tarifblick.contract.Mandate;
import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where a customer stands with direct debits.
 *
 * @param mandate absent unless it can be used for a debit today
 * @param underWay the debits that are in a file, and of which the bank has said nothing yet
 * @param filesInReview the files with a failed debit on which staff have yet to decide
 */
public record DebitPosition(Optional<Mandate> mandate, List<UnderWay> underWay, Set<Long> filesInReview) {
    /** It is also stored with invoices, so fields may be added, never renamed or removed. */
    public record UnderWay(long invoice, Money amount, LocalDate day) {}

    /** Answered by the package that writes the debit files. */
    public interface Source {
        DebitPosition of(long customerId);
    }
}
