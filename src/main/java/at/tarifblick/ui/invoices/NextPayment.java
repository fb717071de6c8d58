package at.tarifblick.ui.invoices;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Subscription;
import at.tarifblick.control.Level;
import at.tarifblick.documents.PaymentCode;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.payments.Creditor;
import at.tarifblick.payments.PaymentPlan;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.PlanSentences;
import at.tarifblick.rating.money.Money;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** What a customer has to do about money now: make a transfer, expect a debit, or nothing. */
@SpringComponent
class NextPayment {
    private final PaymentPlans plans;
    private final Creditor creditor;
    private final InvoiceSummaries summaries;

    NextPayment(PaymentPlans plans, Creditor creditor, InvoiceSummaries summaries) {
        this.plans = plans;
        this.creditor = creditor;
        this.summaries = summaries;
    }

    Component draw(Subscription line, PaymentPlan plan) {
        var sentences = plans.sentences(plan);
        var transfers = sentences.transfers();
        var debits = debitsByDay(plan);
        var card = Blocks.div("card lead");
        var remarks = new ArrayList<>(sentences.remarks());
        if (line.suspended()) {
            card.add(Blocks.alert(Level.REACHED, t("payments.blocked"), t("payments.blocked-text")));
        }
        if (!transfers.isEmpty()) {
            askFor(card, transfers.getFirst(), summaries.arrearsOf(line.customerId(), plan));
            remarks.addAll(
                    0,
                    transfers.stream()
                            .skip(1)
                            .map(later -> later.request().then(later.details()))
                            .toList());
        } else if (!debits.isEmpty()) {
            announce(card, debits.firstEntry(), plan);
        } else {
            var balance = plan.balance();
            card.add(Blocks.span(
                    "big",
                    balance.isZero()
                            ? t("payments.settled")
                            : balance.cents() > 0 ? t("invoices.nothing-now") : t(Phrase.total(balance))));
        }
        remarks.forEach(remark -> card.add(Blocks.quiet(t(remark))));
        return card;
    }

    private static NavigableMap<LocalDate, Money> debitsByDay(PaymentPlan plan) {
        var debits = new TreeMap<LocalDate, Money>();
        plan.debits().underWay().forEach(debit -> debits.merge(debit.day(), debit.amount(), Money::plus));
        plan.by(PaymentPlan.Way.DEBIT).forEach(item -> debits.merge(item.day(), item.amount(), Money::plus));
        return debits;
    }

    private static void announce(Div card, Map.Entry<LocalDate, Money> debit, PaymentPlan plan) {
        card.add(
                Blocks.badge(Level.FINE, t("invoices.debit-on", Viewer.formats().day(debit.getKey()))),
                Blocks.span("big", Viewer.formats().money(debit.getValue())));
        plan.debits()
                .mandate()
                .ifPresent(mandate -> card.add(Blocks.paragraph(t("invoices.debit-from", mandate.maskedIban()))));
    }

    private void askFor(Div card, PlanSentences.Transfer transfer, Optional<Arrears> arrears) {
        var day = Viewer.formats().day(transfer.day());
        card.add(
                transfer.overdue()
                        ? Blocks.badge(Level.NEAR, t("invoices.due-since", day))
                        : Blocks.badge(Level.FINE, t("invoices.due-by", day)),
                Blocks.span("big", Viewer.formats().money(transfer.amount())),
                Blocks.paragraph((Viewer.texts()
                                        .count(
                                                "invoices.please-transfer",
                                                transfer.items().size()) + " "
                                + arrears.map(Arrears::consequence).orElse(""))
                        .strip()));
        var iban = creditor.operator().iban();
        var details = Row.list();
        if (!iban.isEmpty()) {
            details.add(
                    Row.of(creditor.name()).note(t("invoices.payee")).copying(creditor.name()),
                    Row.of(Ibans.grouped(iban)).note("IBAN").copying(iban));
        }
        details.add(Row.of(Ibans.grouped(transfer.reference()))
                .note(t("invoices.reference"))
                .copying(transfer.reference()));
        card.add(details);
        if (!iban.isEmpty()) {
            card.add(Blocks.primary(t("invoices.code"), () -> showCode(transfer)));
        }
        arrears.filter(owed -> !owed.coming().isEmpty()).ifPresent(owed -> card.add(steps(owed)));
    }

    private static Component steps(Arrears arrears) {
        var formats = Viewer.formats();
        return Blocks.details(
                t("payments.coming"),
                Blocks.div(
                        "facts",
                        arrears.coming().stream()
                                .map(next -> Blocks.fact(
                                        t("payments.step", next.step())
                                                + (next.fee().isZero() ? "" : " (" + formats.money(next.fee()) + ")"),
                                        formats.date(next.day())))));
    }

    /** A phone cannot scan its own screen, but banking apps read a saved picture. */
    private void showCode(PlanSentences.Transfer transfer) {
        var png = PaymentCode.ofTransfer(creditor, transfer.amount(), transfer.reference());
        var code = new Image("data:image/png;base64," + Base64.getEncoder().encodeToString(png), t("invoice.code"));
        code.setClassName("qr");
        var file = DownloadHandler.fromInputStream(asked -> new DownloadResponse(
                new ByteArrayInputStream(png), transfer.reference() + ".png", "image/png", png.length));
        var save = new Anchor(file, AttachmentType.DOWNLOAD, t("invoices.code-save"));
        save.setClassName("button");
        Sheet.showing(t("invoices.code"), code, Blocks.paragraph(t("invoices.code-text", transfer.amount())), save);
    }
}
