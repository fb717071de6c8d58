package at.tarifblick.documents;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.InvoiceDocument;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.wording.Formats;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets an invoice or its credit note, from nothing but what was stored when it was issued. */
final class InvoicePdf {
    private final Invoice invoice;
    private final InvoiceDocument document;
    private final Invoice.@Nullable CreditNote note;
    private final Texts texts;
    private final Formats formats;

    InvoicePdf(Invoice invoice, Invoice.@Nullable CreditNote note) {
        this.invoice = invoice;
        this.note = note;
        document = note == null ? invoice.document() : invoice.document().negated();
        texts = Texts.in(document.language());
        formats = texts.formats();
    }

    Paper paper(Optional<byte[]> logo) {
        var title = texts.get(note == null ? "invoice.title" : "invoice.note.title", number());
        var paper = new Paper(
                texts, title, document.supplier().name(), document.supplier().accent(), false);
        new LetterHead(document.supplier(), logo, recipient()).addTo(paper, texts, facts());
        var heading =
                note != null ? "invoice.note.heading" : invoice.isDraft() ? "invoice.draft-heading" : "invoice.heading";
        paper.add("h1", "", texts.get(heading, invoice.month(), invoice.printedNumber()));
        document.sections().forEach(section -> section(paper, section));
        totals(paper);
        if (note != null) {
            paper.add("p", "", texts.get("invoice.note.text", invoice.printedNumber(), invoice.issuedOn()));
        } else if (!invoice.isDraft()) {
            payment(paper);
            paper.add("p", "quiet", texts.get("invoice.objection-terms", invoice.lastDayToObject()));
        }
        return paper;
    }

    private String number() {
        return note != null
                ? note.printedNumber()
                : invoice.isDraft() ? texts.get("invoice.draft") : invoice.printedNumber();
    }

    /** The name and address that the invoice was issued to. */
    List<String> recipient() {
        return Stream.concat(Stream.of(document.customer().name()), document.customer().address().stream())
                .toList();
    }

    private List<Map.Entry<String, String>> facts() {
        var period = "1.–" + formats.date(invoice.month().atEndOfMonth());
        return Stream.of(
                        Map.entry(note == null ? "invoice.number" : "invoice.note.number", number()),
                        Map.entry(
                                note == null ? "invoice.date" : "invoice.note.date",
                                formats.date(note == null ? invoice.issuedOn() : note.issuedOn())),
                        Map.entry("invoice.customer", document.customer().number()),
                        Map.entry(
                                "post.your-vat-id",
                                requireNonNullElse(document.customer().vatId(), "")),
                        Map.entry(
                                "invoice.period",
                                document.language() == Language.GERMAN ? period : period.replace(".", "")))
                .filter(fact -> !fact.getValue().isEmpty())
                .map(fact -> Map.entry(texts.get(fact.getKey()), fact.getValue()))
                .toList();
    }

    private void section(Paper paper, InvoiceDocument.Section section) {
        var table = paper.table(
                "",
                1,
                List.of(
                        texts.get("invoice.section", section.number(), section.tariff()),
                        texts.get("invoice.quantity"),
                        texts.get("invoice.vat"),
                        texts.get("invoice.gross")),
                47,
                31,
                8,
                14);
        section.lines()
                .forEach(line -> table.row(
                        "",
                        List.of(
                                texts.show(line.text()),
                                line.quantity() == null ? "" : texts.show(line.quantity()),
                                texts.get("common.percent", line.vatPercent()),
                                formats.money(line.amount()))));
        if (document.sections().size() > 1) {
            table.row("bold", List.of(texts.get("invoice.subtotal"), "", "", formats.money(section.total())));
        }
        if (section.used() != null && !section.used().isEmpty()) {
            paper.add(
                    "p",
                    "quiet",
                    texts.get(
                            "invoice.allowances",
                            section.used().stream().map(texts::show).collect(Collectors.joining(" · "))));
        }
        section.notes().forEach(remark -> paper.add("p", "", texts.show(remark)));
    }

    private void totals(Paper paper) {
        var table = paper.table(
                "together",
                1,
                Stream.of("bill.total", "bill.net", "invoice.vat", "invoice.gross")
                        .map(texts::get)
                        .toList(),
                46,
                18,
                18,
                18);
        for (var tax : document.taxes()) {
            var name = tax.percent() == 0 ? texts.get("invoice.vat-free") : texts.get("bill.vat", tax.percent());
            table.row(
                    "", List.of(name, formats.money(tax.net()), formats.money(tax.vat()), formats.money(tax.gross())));
        }
        boolean credit = note == null && document.total().cents() < 0;
        table.row(
                "total",
                List.of(
                        texts.get(
                                note != null
                                        ? "invoice.note.total"
                                        : credit
                                                ? "invoice.credit"
                                                : invoice.toPay().equals(invoice.total())
                                                        ? "invoice.total"
                                                        : "invoice.before-set-off"),
                        "",
                        "",
                        formats.money(credit ? document.total().negated() : document.total())));
    }

    private void payment(Paper paper) {
        var supplier = document.supplier();
        var terms = document.payment();
        if (invoice.total().cents() < 0) {
            paper.add(
                    "p",
                    "",
                    texts.get(
                            terms == null ? "invoice.in-credit" : "payments.credit-stays",
                            invoice.total().negated()));
        } else if (terms != null
                && (terms.debit() != null
                        || terms.toPay().isZero()
                        || supplier.iban().isEmpty())) {
            paper.add("p", "bold", texts.show(terms.said(supplier.iban(), invoice.number())));
        } else if (!supplier.iban().isEmpty() && !invoice.total().isZero()) {
            var block = paper.columns("payment", 20, 79);
            Paper.image(block.getFirst(), "code", PaymentCode.of(invoice), texts.get("invoice.code"));
            Paper.add(
                    block.getLast(),
                    "p",
                    "",
                    joined(Stream.of(
                            terms == null ? "" : texts.show(terms.deductions()),
                            terms == null
                                    ? texts.get("invoice.pay", invoice.total())
                                    : texts.get("invoice.pay-by", terms.toPay(), terms.dueOn()),
                            invoice.payee(),
                            "IBAN " + Ibans.grouped(supplier.iban()),
                            supplier.bic().isEmpty() ? "" : "BIC " + supplier.bic(),
                            texts.get(
                                    "invoice.reference",
                                    terms == null ? invoice.printedNumber() : terms.referenceOf(invoice.number())))));
        }
    }

    private static String joined(Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }
}
