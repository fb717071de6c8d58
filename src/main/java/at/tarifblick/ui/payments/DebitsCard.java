package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.bank.DebitFile;
import at.tarifblick.bank.DirectDebits;
import at.tarifblick.control.Level;
import at.tarifblick.payments.Creditor;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;

/** Draws direct debits, and lists their files. */
@SpringComponent
class DebitsCard {

    private final DirectDebits debits;
    private final Creditor creditor;

    DebitsCard(DirectDebits debits, Creditor creditor) {
        this.debits = debits;
        this.creditor = creditor;
    }

    Component draw(Screen screen) {
        var card = Blocks.card(t("payments.debits"));
        var waiting = debits.preview(Viewer.actor());
        var summary = t("payments.to-draw", waiting.count(), waiting.total());
        card.add(Blocks.paragraph(
                !creditor.drawsDebits()
                        ? t("refused.no-creditor-id")
                        : waiting.count() == 0 ? t("payments.nothing-to-draw") : summary));
        if (waiting.lapsed() > 0) {
            card.add(Blocks.callout(Level.NEAR, t("payments.lapsed", waiting.lapsed()), ""));
        }
        if (waiting.count() > 0) {
            card.add(Blocks.div(
                    "actions",
                    Blocks.primary(
                            t("payments.draw"),
                            () -> new Confirmation(
                                            t("payments.draw"),
                                            Blocks.paragraph(summary),
                                            Blocks.quiet(t("payments.draw-text")))
                                    .ask(t("payments.draw"), debits::draw, screen.done(t("payments.drawn"))))));
        }
        var files = debits.newestFiles(Viewer.actor());
        if (!files.isEmpty()) {
            var table = new DataTable(
                            t("payments.file"),
                            t("payments.date"),
                            t("nav.invoices"),
                            t("bill.total"),
                            t("payments.actions"))
                    .figuresFrom(2);
            files.forEach(file -> table.row(
                    t("payments.file-name", file.id()),
                    file.created(),
                    file.count(),
                    file.total(),
                    file.takenBack() ? t("payments.taken-back") : actions(screen, file)));
            card.add(table);
        }
        return card;
    }

    private Component actions(Screen screen, DebitFile file) {
        return Blocks.div(
                "actions",
                Blocks.download("XML", "admin/direct-debits/" + file.id()),
                Blocks.button(
                        t("payments.take-back"),
                        () -> new Confirmation(t("payments.take-back"), Blocks.paragraph(t("payments.take-back-text")))
                                .withReason()
                                .ask(
                                        t("payments.take-back"),
                                        actor -> debits.takeBack(actor, file.id()),
                                        screen.done(t("common.saved")))));
    }
}
