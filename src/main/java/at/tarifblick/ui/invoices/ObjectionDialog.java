package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Objections;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Screen;
import org.jspecify.annotations.Nullable;

/** Asks for the grounds of an objection. */
public final class ObjectionDialog {
    private ObjectionDialog() {}

    /** Without a record, it is to the whole invoice. */
    public static void open(
            Screen screen, Objections objections, Invoice invoice, long subscriptionId, @Nullable String recordId) {
        var grounds = Fields.answeringFor(
                Fields.longText(t("invoices.grounds"), Objections.LONGEST_TEXT), "text-missing", "text-too-long");
        new Confirmation(
                        t(recordId == null ? "invoices.object" : "invoices.object-charge"),
                        Blocks.paragraph(t("invoices.object-text", invoice.printedNumber(), invoice.lastDayToObject())),
                        grounds)
                .ask(
                        t("invoices.object-send"),
                        actor ->
                                objections.raise(actor, invoice.number(), subscriptionId, recordId, grounds.getValue()),
                        screen.done(t("invoices.object-sent")));
    }
}
