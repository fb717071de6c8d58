package at.tarifblick.bank;

import java.io.InputStream;
import java.util.List;

/** The reader of bank statements, for the tests of other packages. */
public final class CamtFiles {
    private CamtFiles() {}

    public static void read(InputStream in) {
        Keyed.allOf(CamtReader.read(in), sum -> List.of())
                .forEach(keyed -> InvoiceNumbers.printedIn(keyed.booking().words()));
    }
}
