package at.tarifblick.documents;

import at.tarifblick.billing.Invoice;

/** The EPC QR code, which a banking app reads as a SEPA transfer. */
final class PaymentCode {

    private PaymentCode() {}

    /** As a PNG. */
    static byte[] of(Invoice invoice) {
        var supplier = invoice.document().supplier();
        var name = supplier.name().substring(0, Math.min(70, supplier.name().length()));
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
                "",
                invoice.printedNumber());
        return QrCode.png(transfer);
    }
}
