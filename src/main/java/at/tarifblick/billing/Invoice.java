package at.tarifblick.billing;

import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An issued invoice. Only its payment and the erasure of its usage records happen to it afterwards.
 *
 * @param erased whether the month's usage records, and with them the itemised statement, are gone
 */
public record Invoice(
        long number,
        long customerId,
        YearMonth month,
        LocalDate issuedOn,
        @Nullable LocalDate paidOn,
        boolean erased,
        InvoiceDocument document) {
    private static final int MONTHS_TO_OBJECT = 3;

    public String printedNumber() {
        return String.format(Locale.ROOT, "%08d", number);
    }

    public Money total() {
        return document.total();
    }

    public LocalDate lastDayToObject() {
        return issuedOn.plusMonths(MONTHS_TO_OBJECT);
    }

    /** An invoice that asks for nothing needs no payment. */
    public boolean isSettled() {
        return paidOn != null || total().cents() <= 0;
    }
}
