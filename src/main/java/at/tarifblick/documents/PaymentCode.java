package at.tarifblick.documents;

import at.tarifblick.billing.Invoice;
import at.tarifblick.payments.Creditor;
import at.tarifblick.rating.money.Money;

/** The EPC QR code, which a banking app reads as a SEPA transfer. */
public final class PaymentCode {

    private PaymentCode() {}

    /** As a PNG. */
    static byte[] of(Invoice invoice) {
        var supplier = invoice.document().supplier();
        var terms = invoice.document().payment();
        // The code has one line for a reference with check digits and the next for free text, and only one may be
        // filled.
        var reference = terms == null || terms.reference() == null ? "\n" + invoice.printedNumber() : terms.reference();
        return of(supplier.bic(), invoice.payee(), supplier.iban(), invoice.toPay(), reference);
    }

    /** As a PNG, for a reference with check digits. */
    public static byte[] ofTransfer(Creditor creditor, Money amount, String reference) {
        var operator = creditor.operator();
        return of(operator.hasSoundBic() ? operator.bic() : "", creditor.name(), operator.iban(), amount, reference);
    }

    private static byte[] of(String bic, String payee, String iban, Money amount, String reference) {
        var name = payee.substring(0, Math.min(70, payee.length()));
        return QrCode.png(String.join("\n", "BCD", "002", "1", "SCT", bic, name, iban, "EUR" + amount, "", reference));
    }
}
