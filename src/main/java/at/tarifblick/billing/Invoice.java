package at.tarifblick.billing;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.payments.Claim;
import at.tarifblick.payments.CreditorReference;
import at.tarifblick.rating.money.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An issued invoice. Only its payment, its cancellation and the erasure of its usage records happen to it afterwards.
 *
 * @param erased whether the month's usage records, and with them the itemised statement, are gone
 * @param creditNote that cancelled it; absent while it stands
 */
public record Invoice(
        long number,
        long customerId,
        YearMonth month,
        LocalDate issuedOn,
        @Nullable LocalDate paidOn,
        boolean erased,
        InvoiceDocument document,
        @Nullable CreditNote creditNote) {
    private static final int MONTHS_TO_OBJECT = 3;

    /** The number of one that is only drawn up. */
    static final long DRAFT = 0;

    /** It takes back the whole invoice. Credit notes have their own row of numbers. */
    public record CreditNote(long number, LocalDate issuedOn) {
        public String printedNumber() {
            return String.format(Locale.ROOT, "G%07d", number);
        }
    }

    public boolean isDraft() {
        return number == DRAFT;
    }

    public boolean stands() {
        return creditNote == null;
    }

    public String printedNumber() {
        return Claim.printed(number);
    }

    /** What a payer is to quote. It also serves for an invoice that printed only its number. */
    public String reference() {
        return CreditorReference.of(number);
    }

    /** The holder of the account that it names. */
    public String payee() {
        var terms = document.payment();
        return requireNonNullElse(
                terms == null ? null : terms.payee(), document.supplier().name());
    }

    /** As the invoice says it. */
    public Money toPay() {
        return document.payment() == null ? total() : document.payment().toPay();
    }

    public Money total() {
        return document.total();
    }

    public LocalDate lastDayToObject() {
        return issuedOn.plusMonths(MONTHS_TO_OBJECT);
    }

    /** An invoice that asks for nothing needs no payment. */
    public boolean isSettled() {
        return paidOn != null || !stands() || total().cents() <= 0;
    }
}
