package at.tarifblick.bank;

import at.tarifblick.payments.CreditorReference;
import java.io.InputStream;

/** The reader of bank statements, for the tests of other packages. */
public final class CamtFiles {
    private CamtFiles() {}

    public static void read(InputStream in) {
        for (var file : BankFileReader.read(in)) {
            if (file instanceof BankFile.Camt camt) {
                var fingerprints = new FingerprintedPayment.Maker(camt.kind());
                for (var entry : camt.entries()) {
                    entry.parts().forEach(part -> fingerprints.ofPart(part, entry.whole()));
                    var words = fingerprints.ofEntry(entry.whole()).booking().words();
                    InvoiceNumbers.printedIn(words);
                    CreditorReference.invoicesIn(words);
                }
            }
        }
    }
}
