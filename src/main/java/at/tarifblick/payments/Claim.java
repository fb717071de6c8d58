package at.tarifblick.payments;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.util.Locale;

/**
 * An invoice, as far as money goes.
 *
 * @param setOff the credit that it named when it was issued
 * @param open as last worked out by {@link Settlement}
 * @param creditNote that cancelled it, or 0
 */
public record Claim(
        long invoice,
        long customerId,
        LocalDate issuedOn,
        LocalDate dueOn,
        Money total,
        Money setOff,
        Money open,
        long creditNote) {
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
