package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Role;
import at.tarifblick.billing.Invoice;
import at.tarifblick.control.Level;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.payments.Claim;
import at.tarifblick.payments.ManualEntries;
import at.tarifblick.payments.MoneyEntry;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.Receivables;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.payments.DebitFileOffer;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.ArrayList;
import java.util.List;

/** What staff can do with one invoice: mark it as paid, take that back, and cancel it. */
@SpringComponent
class InvoiceActions {
    private final ManualEntries entries;
    private final Corrections corrections;
    private final DebitFileOffer debitFiles;

    InvoiceActions(ManualEntries entries, Corrections corrections, DebitFileOffer debitFiles) {
        this.entries = entries;
        this.corrections = corrections;
        this.debitFiles = debitFiles;
    }

    List<Component> of(Screen screen, Invoice invoice, Receivables.Standing account, PaymentPlan plan) {
        long number = invoice.number();
        var buttons = new ArrayList<Component>();
        account.open().stream()
                .filter(claim -> claim.invoice() == number && claim.stands())
                .forEach(claim ->
                        buttons.add(Blocks.button(t("invoices.mark-paid"), () -> askToMarkPaid(screen, claim, plan))));
        if (account.entries().stream()
                .anyMatch(entry -> entry.invoice() == number && entry.origin() == MoneyEntry.Origin.STAFF)) {
            buttons.add(CorrectionDialog.button(
                    corrections, 0, "unmark-payment", new Correction.UnmarkPayment(number), screen::finish));
        }
        if (Viewer.actor().role() == Role.ADMINISTRATOR && invoice.stands()) {
            // A debit for the invoice that this one replaced is drawn for the same month.
            var ofMonth = account.claims().stream()
                    .filter(claim -> claim.month().equals(invoice.month()))
                    .map(Claim::invoice)
                    .toList();
            buttons.add(Blocks.button(
                    t("correction.cancel-invoice"),
                    () -> CorrectionDialog.open(
                            corrections,
                            0,
                            t("correction.cancel-invoice"),
                            List.of(CorrectionDialog.Choice.of(
                                    "cancel-invoice",
                                    () -> new Correction.CancelInvoice(number),
                                    debitFiles.aboutInvoices(ofMonth))),
                            screen::finish)));
        }
        return buttons;
    }

    private void askToMarkPaid(Screen screen, Claim claim, PaymentPlan plan) {
        var text = Blocks.div(
                "stack", Blocks.paragraph(t("invoices.mark-paid-text", claim.printedNumber(), claim.open())));
        plan.underWayFor(claim.invoice())
                .forEach(debit -> text.add(Blocks.alert(
                        Level.NEAR,
                        t("payments.with-the-bank", debit.amount(), debit.day(), claim.printedNumber()),
                        t("payments.paid-twice"))));
        new Confirmation(t("invoices.mark-paid"), text)
                .forCustomer()
                .ask(
                        t("invoices.mark-paid"),
                        actor -> entries.markPaid(actor, claim.invoice(), claim.open()),
                        screen.done(t("common.saved")));
    }
}
