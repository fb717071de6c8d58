package at.tarifblick.contract;

import at.tarifblick.audit.Audit;
import at.tarifblick.outbox.Addressee;
import at.tarifblick.wording.Language;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * Who holds subscriptions and gets their invoice.
 *
 * @param number the operator's customer number
 * @param fullNumbersFrom the first month whose statement shows the other party's number in full
 * @param vatId of a business; otherwise empty
 * @param paper whether they have chosen to get invoices and reminders by post too
 */
public record Customer(
        long id,
        String number,
        Contact contact,
        Language language,
        @Nullable YearMonth fullNumbersFrom,
        String vatId,
        boolean paper) {
    public Customer(
            long id,
            String number,
            Contact contact,
            Language language,
            @Nullable YearMonth fullNumbersFrom,
            String vatId) {
        this(id, number, contact, language, fullNumbersFrom, vatId, false);
    }

    public boolean seesFullNumbersIn(YearMonth month) {
        return fullNumbersFrom != null && !month.isBefore(fullNumbersFrom);
    }

    public Addressee addressee() {
        return new Addressee(contact.name(), contact.email(), language);
    }

    public Audit.Subject subject() {
        return new Audit.Subject(id, number);
    }
}
