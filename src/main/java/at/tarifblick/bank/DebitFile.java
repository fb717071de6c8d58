package at.tarifblick.bank;

import at.tarifblick.payments.Creditor;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Columns;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;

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
    static final Pattern MESSAGE_ID = Pattern.compile("F(?<file>\\d{1,12})-\\d+");

    static DebitFile of(long id, Instant created, List<Debit> debits, Creditor creditor) {
        var operator = creditor.operator();
        return new DebitFile(
                id,
                created,
                debits.size(),
                Debit.sum(debits),
                creditorName(creditor),
                creditor.id(),
                operator.iban(),
                operator.hasSoundBic() ? operator.bic() : "",
                false);
    }

    static String creditorName(Creditor creditor) {
        return Columns.fitted(creditor.name(), 200);
    }

    /** Also unique after a backup was restored, as a bank refuses an id that it has seen. */
    String messageId() {
        return "F" + id + "-" + created.getEpochSecond();
    }
}
