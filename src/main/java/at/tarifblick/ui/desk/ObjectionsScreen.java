package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objection;
import at.tarifblick.billing.Objections;
import at.tarifblick.corrections.Correction;
import at.tarifblick.corrections.Corrections;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.ChargeRow;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.concurrent.atomic.AtomicBoolean;

/** The corrections that wait for approval, the post, and the objections that wait for an answer, oldest first. */
@Route(value = "desk/objections", layout = Shell.class)
@RolesAllowed({"AGENT", "ADMINISTRATOR"})
public class ObjectionsScreen extends Screen {
    private final PostCard post;
    private final Objections objections;
    private final Invoices invoices;
    private final Lines lines;
    private final Corrections corrections;
    private final ApprovalCards approvals;

    ObjectionsScreen(
            Objections objections,
            Invoices invoices,
            Lines lines,
            Corrections corrections,
            ApprovalCards approvals,
            PostCard post) {
        super(Page.OBJECTIONS);
        this.post = post;
        this.corrections = corrections;
        this.approvals = approvals;
        this.objections = objections;
        this.invoices = invoices;
        this.lines = lines;
    }

    @Override
    protected void draw() {
        var queue = objections.queue(Viewer.actor());
        var waiting = approvals.draw(this);
        waiting.forEach(this::add);
        var parcels = post.draw(this);
        parcels.ifPresent(this::add);
        if (queue.isEmpty() && waiting.isEmpty() && parcels.isEmpty()) {
            add(Blocks.empty(t("desk.objections.none"), t("desk.objections.none-text")));
        }
        for (var objection : queue) {
            var invoice = invoices.get(Viewer.actor(), objection.invoiceNumber());
            var card = Blocks.card(
                    invoice.document().customer().name(),
                    Blocks.quiet(t(
                            objection.recordId().isPresent() ? "desk.objections.charge" : "desk.objections.invoice",
                            invoice.printedNumber(),
                            invoice.month(),
                            Phrase.total(invoice.total()),
                            objection.raisedAt())),
                    Blocks.paragraph(objection.grounds()),
                    Blocks.div(
                            "actions",
                            Blocks.primary(t("desk.objections.answer"), () -> answer(objection)),
                            Blocks.linkButton(
                                    t("desk.objections.open"),
                                    Page.extraCharges(objection.subscriptionId(), invoice.month()))));
            add(Subject.mark(
                    card, texts -> texts.get("desk.objections.subject", line(objection), invoice.printedNumber())));
        }
    }

    private Phrase line(Objection objection) {
        return Subject.of(
                lines.customers().get(Viewer.actor(), objection.customerId()),
                lines.subscriptions()
                        .get(Viewer.actor(), objection.subscriptionId())
                        .number());
    }

    private void answer(Objection objection) {
        var answer = Fields.longText(t("desk.objections.text"), Objections.LONGEST_TEXT);
        var credit = Fields.euros(t("desk.objections.credit"));
        credit.setValue("0");
        var about = Blocks.div("charges");
        objections.chargeOf(Viewer.actor(), objection).ifPresent(line -> {
            lines.customers().open(Viewer.actor(), objection.customerId());
            var row = new ChargeRow(
                    line,
                    Viewer.words(lines.months()
                            .status(
                                    Viewer.actor(),
                                    objection.subscriptionId(),
                                    line.usage().month())
                            .tariff()));
            
            about.add(
                    Blocks.quiet(
                            Viewer.formats().date(BillingTime.day(line.usage().start()))), row.row().plain(), row.explanation());
        });
        var waits = new AtomicBoolean();
        new Confirmation(t("desk.objections.answer"), about, answer, credit)
                .ask(
                        t("desk.objections.send"),
                        actor -> {
                            var text = Refused.unlessWritten(answer.getValue(), Objections.LONGEST_TEXT);
                            waits.set(corrections
                                    .apply(
                                            actor.because(text),
                                            objection.subscriptionId(),
                                            new Correction.Answer(
                                                    objection.id(),
                                                    text,
                                                    Fields.money(credit).euros()))
                                    .waits());
                        },
                        () -> finish(t(waits.get() ? "correction.asked" : "desk.objections.sent")));
    }
}
