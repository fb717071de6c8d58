package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.billing.Objections;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.ChargeRow;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.invoices.ObjectionDialog;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;

/** Opens a charge's explanation, with what the viewer can do about that charge. */
@SpringComponent
class ChargeSheets {
    private final Objections objections;
    private final Corrections corrections;

    ChargeSheets(Objections objections, Corrections corrections) {
        this.objections = objections;
        this.corrections = corrections;
    }

    Component row(Screen screen, MonthStatus status, Statements.Line line) {
        var charge = new ChargeRow(line, Viewer.words(status.tariff()));
        return charge.row().opening(() -> open(screen, status, charge));
    }

    private void open(Screen screen, MonthStatus status, ChargeRow charge) {
        long id = status.subscription().id();
        var usage = charge.line().usage();
        var actions = Subject.mark(
                Blocks.div("actions"),
                Phrase.of("usage.service", usage.service()).then(texts -> texts.show(usage.start())));
        if (!charge.line().charge().amount().isZero()) {
            objections
                    .contestable(Viewer.actor(), id, status.month())
                    .ifPresent(invoice -> actions.add(Blocks.button(
                            t("invoices.object-charge"),
                            () -> ObjectionDialog.open(screen, objections, invoice, id, usage.id()))));
        }
        if (Viewer.actor().isStaff()) {
            actions.add(Blocks.button(
                    t("correction.record"),
                    () -> CorrectionDialog.open(
                            corrections, id, t("correction.record"), RecordChoices.of(usage), screen::finish)));
        }
        Sheet.showing(
                Viewer.formats().weekday(BillingTime.day(usage.start())),
                Row.list(charge.row().plain()),
                charge.explanation(),
                actions);
    }
}
