package at.tarifblick.bank;

import at.tarifblick.rating.money.Money;
import java.time.Instant;

/** The head of a pain.008 file, with the operator as it stood. */
public record DebitFile(
        long id,
        Instant created,
        long count,
        Money total,
        String creditor,
        String creditorId,
        String iban,
        String bic,
        boolean takenBack) {
    /** Also unique after a backup was restored, as a bank refuses an id that it has seen. */
    String messageId() {
        return "F" + id + "-" + created.getEpochSecond();
    }
}
