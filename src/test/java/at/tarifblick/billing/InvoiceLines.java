package at.tarifblick.billing;

import at.tarifblick.rating.month.RatedMonth;
import java.util.List;

/** Lets the tests of rating see a month as its invoice lists it. */
public final class InvoiceLines {
    private InvoiceLines() {}

    public static List<InvoiceDocument.Line> of(RatedMonth month) {
        return MonthLines.of(month);
    }
}
