package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Unavailable;
import at.tarifblick.advice.Surprises;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.InvoiceDocument;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objection;
import at.tarifblick.billing.Objections;
import at.tarifblick.control.Level;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.StatementLinks;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.components.WhyHigher;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Collectors;

/** One invoice: where it stands, its PDF, its items, and any objections to it. */
@Route(value = "line/:id/invoices/:number", layout = Shell.class)
@PermitAll
public class InvoiceScreen extends LineScreen {
    private final Invoices invoices;
    private final Receivables receivables;
    private final PaymentPlans plans;
    private final InvoiceSummaries summaries;
    private final Objections objections;
    private final Surprises surprises;
    private final InvoiceActions forStaff;

    InvoiceScreen(
            Lines lines,
            Invoices invoices,
            Receivables receivables,
            PaymentPlans plans,
            InvoiceSummaries summaries,
            Objections objections,
            Surprises surprises,
            InvoiceActions forStaff) {
        super(Page.INVOICES, lines);
        this.invoices = invoices;
        this.receivables = receivables;
        this.plans = plans;
        this.summaries = summaries;
        this.objections = objections;
        this.surprises = surprises;
        this.forStaff = forStaff;
    }

    @Override
    public String getPageTitle() {
        return t("invoices.one");
    }

    @Override
    protected Optional<String> parentAddress() {
        return Optional.of(Page.INVOICES.path(subscription().id()));
    }

    @Override
    protected void draw() {
        var invoice = invoices.get(Viewer.actor(), routeNumber("number"));
        if (invoice.customerId() != subscription().customerId()) {
            throw new Unavailable();
        }
        var left = Blocks.div("stack", summary(invoice));
        objections.ofCustomer(Viewer.actor(), invoice.customerId()).stream()
                .filter(objection -> objection.invoiceNumber() == invoice.number())
                .map(InvoiceScreen::objection)
                .forEach(left::add);
        var right =
                Blocks.div("stack", invoice.document().sections().stream().map(section -> section(invoice, section)));
        if (objections.isOpenToObjection(invoice)) {
            right.add(Row.list(Row.of(t("invoices.object"))
                    .icon("objections")
                    .note(t("invoices.object-until", invoice.lastDayToObject()))
                    .opening(() -> ObjectionDialog.open(
                            this, objections, invoice, subscription().id(), null))));
        }
        add(Subject.mark(
                Blocks.div("pair", left, right),
                Phrase.of("invoices.issued", invoice.printedNumber(), invoice.issuedOn())));
    }

    private Component summary(Invoice invoice) {
        var account = receivables.of(Viewer.actor(), invoice.customerId());
        var plan = plans.of(Viewer.actor(), invoice.customerId());
        var card = Blocks.div("card lead");
        account.claims().stream()
                .filter(claim -> claim.invoice() == invoice.number())
                .map(claim -> InvoiceState.of(claim, Optional.of(plan), summaries.today()))
                .forEach(state -> card.add(Blocks.div(
                        "card-head",
                        new H2(Viewer.formats().month(invoice.month())),
                        Blocks.badge(state.level(), state.badge()))));
        card.add(
                Blocks.span("big", t(Phrase.total(invoice.total()))),
                Blocks.quiet(t("invoices.issued", invoice.printedNumber(), invoice.issuedOn())));
        plans.sentences(plan).about(invoice.number()).forEach(sentence -> card.add(Blocks.paragraph(t(sentence))));
        var pdf = Blocks.download(t("invoices.pdf"), "invoices/" + invoice.number());
        pdf.addClassName("primary");
        var actions = Blocks.div("actions", pdf);
        var note = invoice.creditNote();
        if (note != null) {
            card.add(Blocks.paragraph(t("invoices.cancelled-text", note.printedNumber(), note.issuedOn())));
            actions.add(Blocks.download(t("invoices.credit-note"), "credit-notes/" + note.number()));
        }
        if (Viewer.actor().isStaff()) {
            actions.add(forStaff.of(this, invoice, account, plan));
        } else if (plan.itemOf(invoice.number())
                .filter(plan.by(PaymentPlan.Way.TRANSFER)::contains)
                .isPresent()) {
            actions.add(Blocks.linkButton(
                    t("invoices.pay"), Page.INVOICES.path(subscription().id())));
        }
        card.add(actions);
        return card;
    }

    private static Component objection(Objection objection) {
        var day = BillingTime.day(objection.raisedAt());
        var credit = objection.credit().isZero() ? "" : "\n" + t("invoices.answered-credit", objection.credit());
        return objection
                .answer()
                .map(answer -> Blocks.alert(Level.FINE, t("invoices.answered", day), answer + credit))
                .orElseGet(() -> Blocks.alert(Level.NEAR, t("invoices.pending", day), objection.grounds()));
    }

    private Component section(Invoice invoice, InvoiceDocument.Section section) {
        var card = Blocks.card(
                t("invoice.section", section.number(), section.tariff()),
                Row.list(section.lines().stream().map(line -> item(invoice, section.subscriptionId(), line))));
        if (section.used() != null && !section.used().isEmpty()) {
            card.add(Blocks.quiet(t(
                    "invoice.allowances", section.used().stream().map(Viewer::t).collect(Collectors.joining(" · ")))));
        }
        section.notes().forEach(note -> card.add(Blocks.quiet(t(note))));
        if (invoice.stands() && invoice.erased()) {
            card.add(Blocks.quiet(t("charges.erased-text")));
        } else if (invoice.stands()) {
            lines.months()
                    .find(lines.subscriptions().get(Viewer.actor(), section.subscriptionId()), invoice.month())
                    .flatMap(status -> WhyHigher.ifItIs(status, surprises.of(status)))
                    .ifPresent(card::add);
            card.add(StatementLinks.of(section.subscriptionId(), invoice.month()));
        }
        return card;
    }

    /** Usage leads to its records, and a fee to its month. */
    private static Component item(Invoice invoice, long subscriptionId, InvoiceDocument.Line line) {
        var charges = line.charges();
        return Row.of(t(line.text()))
                .note(line.quantity() == null ? "" : t(line.quantity()))
                .figure(Viewer.formats().money(line.amount()))
                .leadingTo(
                        charges == null
                                ? Page.OVERVIEW.path(subscriptionId) + "?month=" + invoice.month()
                                : Page.extraCharges(subscriptionId, YearMonth.parse(charges.month()))
                                        + (charges.kind() == null ? "" : "&kind=" + charges.kind()));
    }
}
