package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An invoice, as far as money goes.
 *
 * @param setOff the credit that it named when it was issued
 * @param open as last worked out by {@link Settlement}
 * @param creditNote that cancelled it, or 0
 * @param announced the debit that the customer was told to expect, for as long as no file has it
 * @param failedFile the file of the debit whose failure reopened it, or 0
 */
public record Claim(
        long invoice,
        long customerId,
        YearMonth month,
        LocalDate issuedOn,
        LocalDate dueOn,
        Money total,
        Money setOff,
        Money open,
        long creditNote,
        @Nullable Announcement announced,
        long failedFile) {
    /** The amount and the day of a debit, as a customer was told them. */
    public record Announcement(Money amount, LocalDate day) {}

    public static String printed(long invoice) {
        return String.format(Locale.ROOT, "%08d", invoice);
    }

    public String printedNumber() {
        return printed(invoice);
    }

    public boolean stands() {
        return creditNote == 0;
    }

    public boolean isOpen() {
        return open.cents() > 0;
    }
}
