package at.tarifblick.ui.charges;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.billing.Objections;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Statements;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.selfservice.Enquiries;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.ChargeRow;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.CorrectionDialog;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.invoices.ObjectionDialog;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;

/** Opens a charge's explanation, with what the viewer can do about that charge. */
@SpringComponent
class ChargeSheets {
    /** It leaves room in a message for the charge's description. */
    private static final int LONGEST_COMPLAINT = 1800;

    private final Objections objections;
    private final Corrections corrections;

    private final Enquiries enquiries;

    ChargeSheets(Objections objections, Corrections corrections, Enquiries enquiries) {
        this.enquiries = enquiries;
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
                    .<Runnable>map(invoice -> () -> ObjectionDialog.open(screen, objections, invoice, id, usage.id()))
                    .or(() -> Viewer.decides() && !Viewer.actor().isStaff()
                            ? Optional.of(() -> tellTheHotline(screen, id, charge.line()))
                            : Optional.empty())
                    .ifPresent(object -> actions.add(Blocks.button(t("invoices.object-charge"), object)));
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

    /** An objection needs an invoice that is open to one. Without it, the complaint is a message, which leaves out the other party's number. */
    private void tellTheHotline(Screen screen, long id, Statements.Line line) {
        var about = t(
                "charges.complaint",
                t("usage.service", line.usage().service()),
                line.usage().start(),
                line.charge().amount().payable());
        var grounds = Fields.longText(t("invoices.grounds"), LONGEST_COMPLAINT);
        new Confirmation(
                        t("invoices.object-charge"),
                        Blocks.paragraph(t("charges.complaint-text")),
                        Fields.answeringFor(grounds, "text-missing", "text-too-long"))
                .ask(
                        t("invoices.object-send"),
                        actor -> enquiries.write(
                                actor, id, about + "\n" + Refused.unlessWritten(grounds.getValue(), LONGEST_COMPLAINT)),
                        screen.done(t("invoices.object-sent")));
    }
}
