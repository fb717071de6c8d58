package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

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
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.BarChart;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.StatementLinks;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.components.WhyHigher;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

@Route(value = "line/:id/invoices", layout = Shell.class)
@PermitAll
public class InvoicesScreen extends LineScreen {
    private static final int PER_PAGE = 12;

    private final MandateCard mandate;
    private final BalanceCard balance;
    private final InvoiceActions forStaff;
    private final PaymentPlans plans;
    private final Receivables receivables;
    private final Invoices invoices;
    private final Objections objections;

    private final Surprises surprises;

    InvoicesScreen(
            Lines lines,
            Invoices invoices,
            Objections objections,
            PaymentPlans plans,
            Surprises surprises,
            Receivables receivables,
            InvoiceActions forStaff,
            BalanceCard balance,
            MandateCard mandate) {
        super(Page.INVOICES, lines);
        this.mandate = mandate;
        this.balance = balance;
        this.forStaff = forStaff;
        this.receivables = receivables;
        this.plans = plans;
        this.surprises = surprises;
        this.invoices = invoices;
        this.objections = objections;
    }

    @Override
    protected void draw() {
        var all = invoices.ofCustomer(Viewer.actor(), subscription().customerId());
        if (all.isEmpty()) {
            add(Blocks.empty(
                    t("invoices.none"),
                    t("invoices.none-text"),
                    Blocks.linkButton(
                            t("nav.overview"), Page.OVERVIEW.path(subscription().id()))));
            mandate.draw(this).ifPresent(this::add);
            return;
        }
        var raised = objections.ofCustomer(Viewer.actor(), subscription().customerId());
        var account = receivables.of(Viewer.actor(), subscription().customerId());
        var plan = plans.of(Viewer.actor(), subscription().customerId());
        var top = Blocks.div("pair", balance.draw(this, account, plan, all));
        mandate.draw(this).ifPresent(top::add);
        add(top);
        all.stream()
                .skip((long) pageNumber() * PER_PAGE)
                .limit(PER_PAGE)
                .forEach(invoice -> add(card(
                        invoice,
                        account,
                        plan,
                        raised.stream()
                                .filter(objection -> objection.invoiceNumber() == invoice.number())
                                .toList())));
        add(pager(Page.INVOICES.path(subscription().id()), all.size() > (pageNumber() + 1) * PER_PAGE), chart(all));
    }

    private static Component chart(List<Invoice> newestFirst) {
        var formats = Viewer.formats();
        var totals =
                newestFirst.stream().filter(Invoice::stands).collect(Collectors.toMap(Invoice::month, Invoice::total));
        var bars = IntStream.range(0, PER_PAGE)
                .mapToObj(newestFirst.getFirst().month()::minusMonths)
                .map(month -> new BarChart.Bar(
                        formats.shortMonth(month),
                        formats.month(month),
                        totals.getOrDefault(month, Money.ZERO).euros().doubleValue(),
                        0,
                        Optional.ofNullable(totals.get(month))
                                .map(total -> t(Phrase.total(total)))
                                .orElse("")));
        return Blocks.card(
                t("invoices.chart"),
                new BarChart(t("invoices.chart"), "€", bars.toList().reversed()));
    }

    private Component card(Invoice invoice, Receivables.Standing account, PaymentPlan plan, List<Objection> raised) {
        var formats = Viewer.formats();
        var state = Blocks.badge(
                invoice.isSettled() ? Level.FINE : Level.NEAR,
                t(
                        !invoice.stands()
                                ? "invoices.cancelled"
                                : invoice.total().cents() <= 0
                                        ? "invoices.nothing-to-pay"
                                        : invoice.isSettled() ? "invoices.paid" : "invoices.open"));
        var card = Blocks.cardWith(
                formats.month(invoice.month()),
                Blocks.div("actions", state, Blocks.span("amount", t(Phrase.total(invoice.total())))));
        var actions = Blocks.div("actions", Blocks.download(t("invoices.pdf"), "invoices/" + invoice.number()));
        plans.sentences(plan).about(invoice.number()).forEach(sentence -> card.add(Blocks.paragraph(t(sentence))));
        var note = invoice.creditNote();
        if (note != null) {
            card.add(Blocks.paragraph(t("invoices.cancelled-text", note.printedNumber(), note.issuedOn())));
            actions.add(Blocks.download(t("invoices.credit-note"), "credit-notes/" + note.number()));
        }
        if (objections.isOpenToObjection(invoice)) {
            actions.add(Blocks.button(
                    t("invoices.object"),
                    () -> ObjectionDialog.open(
                            this, objections, invoice, subscription().id(), null)));
        }
        if (Viewer.actor().isStaff()) {
            actions.add(forStaff.of(this, invoice, account, plan));
        }
        Subject.mark(card, Phrase.of("invoices.issued", invoice.printedNumber(), invoice.issuedOn()));
        card.add(
                Blocks.quiet(t("invoices.issued", invoice.printedNumber(), invoice.issuedOn())),
                Blocks.details(
                        t("invoices.lines"),
                        invoice.document().sections().stream()
                                .map(section -> section(invoice, section))
                                .toArray(Component[]::new)));
        if (invoice.stands() && !invoice.erased()) {
            card.add(WhyHigher.onTap(() -> why(invoice)));
        }
        raised.forEach(objection -> card.add(objection
                .answer()
                .map(answer -> Blocks.alert(
                        Level.FINE,
                        t("invoices.answered", BillingTime.day(objection.raisedAt())),
                        answer
                                + (objection.credit().isZero()
                                        ? ""
                                        : "\n" + t("invoices.answered-credit", objection.credit()))))
                .orElseGet(() -> Blocks.alert(
                        Level.NEAR,
                        t("invoices.pending", BillingTime.day(objection.raisedAt())),
                        objection.grounds()))));
        card.add(actions);
        return card;
    }

    private static Component section(Invoice invoice, InvoiceDocument.Section section) {
        var part = Blocks.div(
                "stack",
                new H3(t("invoice.section", section.number(), section.tariff())),
                Blocks.div(
                        "facts", section.lines().stream().map(line -> line(invoice, section.subscriptionId(), line))));
        if (section.used() != null && !section.used().isEmpty()) {
            part.add(Blocks.quiet(t(
                    "invoice.allowances", section.used().stream().map(Viewer::t).collect(Collectors.joining(" · ")))));
        }
        section.notes().forEach(note -> part.add(Blocks.quiet(t(note))));

        if (invoice.stands()) {
            part.add(
                    invoice.erased()
                            ? Blocks.quiet(t("charges.erased-text"))
                            : StatementLinks.of(section.subscriptionId(), invoice.month()));
        }
        return part;
    }

    /** Usage leads to its records, and a fee to its month. */
    private static Component line(Invoice invoice, long subscriptionId, InvoiceDocument.Line line) {
        var charges = line.charges();
        var address = charges == null
                ? Page.OVERVIEW.path(subscriptionId) + "?month=" + invoice.month()
                : Page.extraCharges(subscriptionId, YearMonth.parse(charges.month()))
                        + (charges.kind() == null ? "" : "&kind=" + charges.kind());
        var fact = Blocks.div(
                "fact",
                Blocks.link(t(line.text()), address),
                Blocks.span("value", Viewer.formats().money(line.amount())));
        if (line.quantity() != null) {
            fact.add(Blocks.span("note", t(line.quantity())));
        }
        return fact;
    }

    private Component why(Invoice invoice) {
        var sections = invoice.document().sections();
        var answer = Blocks.div("stack");
        for (var section : sections) {
            lines.months()
                    .find(lines.subscriptions().get(Viewer.actor(), section.subscriptionId()), invoice.month())
                    .ifPresent(status -> {
                        if (sections.size() > 1) {
                            answer.add(Blocks.quiet(section.number()));
                        }
                        answer.add(WhyHigher.of(status, surprises.of(status)));
                    });
        }
        return answer;
    }
}
