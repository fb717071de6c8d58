package at.tarifblick.documents;

import at.tarifblick.billing.Invoice;

/** The EPC QR code, which a banking app reads as a SEPA transfer. */
final class PaymentCode {

    private PaymentCode() {}

    /** As a PNG. */
    static byte[] of(Invoice invoice) {
        var supplier = invoice.document().supplier();
        var terms = invoice.document().payment();
        var payee = invoice.payee();
        var name = payee.substring(0, Math.min(70, payee.length()));
        // The code has one line for a reference with check digits and the next for free text, and only one may be
        // filled.
        var reference = terms == null || terms.reference() == null ? "\n" + invoice.printedNumber() : terms.reference();
        var transfer = String.join(
                "\n",
                "BCD",
                "002",
                "1",
                "SCT",
                supplier.bic(),
                name,
                supplier.iban(),
                "EUR" + invoice.toPay(),
                "",
                reference);
        return QrCode.png(transfer);
    }
}
