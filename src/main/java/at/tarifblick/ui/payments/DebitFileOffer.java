package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.bank.DebitFile;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.control.Level;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;

/** Tells an administrator who is about to cancel invoices that a debit file draws them, and offers to take it back first. */
@SpringComponent
public class DebitFileOffer {
    private final DirectDebits debits;

    DebitFileOffer(DirectDebits debits) {
        this.debits = debits;
    }

    /** It is empty where no debit for any of the invoices is under way. */
    public Component aboutInvoices(List<Long> invoices) {
        return about(debits.filesDrawing(Viewer.actor(), invoices.stream()));
    }

    public Component aboutMonths(Collection<YearMonth> months) {
        return about(debits.filesDrawing(Viewer.actor(), months));
    }

    private Component about(List<DebitFile> files) {
        var offers = Blocks.div("stack");
        for (var file : files) {
            var offer = Blocks.alert(
                    Level.NEAR, t("payments.in-file", file.id(), file.created()), t("payments.in-file-text"));
            if (debits.progressOf(Viewer.actor(), file).canBeTakenBack()) {
                offer.add(Blocks.div(
                        "actions",
                        takeBackButton(
                                debits,
                                file,
                                () -> offers.replace(
                                        offer,
                                        Blocks.alert(Level.FINE, t("payments.file-taken-back", file.id()), "")))));
            }
            offers.add(offer);
        }
        offers.setVisible(offers.getComponentCount() > 0);
        return offers;
    }

    static Component takeBackButton(DirectDebits debits, DebitFile file, Runnable afterwards) {
        return Blocks.button(
                t("payments.take-back"),
                () -> new Confirmation(
                                t("payments.take-back"),
                                Blocks.paragraph(t("payments.take-back-text", file.count(), file.total())))
                        .withReason()
                        .ask(t("payments.take-back"), actor -> debits.takeBack(actor, file.id()), afterwards));
    }
}
