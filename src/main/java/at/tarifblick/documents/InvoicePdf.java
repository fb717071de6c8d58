package at.tarifblick.documents;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.InvoiceDocument;
import at.tarifblick.wording.Formats;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openpdf.text.Image;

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

    void write(OutputStream out, Optional<byte[]> logo) throws IOException {
        var title = texts.get(note == null ? "invoice.title" : "invoice.note.title", number());
        try (var paper = new Paper(
                out,
                texts,
                title,
                document.supplier().name() + " · " + title,
                document.supplier().accent(),
                Paper.UPRIGHT)) {
            letterhead(paper, logo);
            addressAndDates(paper);
            var heading = note != null
                    ? "invoice.note.heading"
                    : invoice.isDraft() ? "invoice.draft-heading" : "invoice.heading";
            paper.paragraph(texts.get(heading, invoice.month(), invoice.printedNumber()), paper.heading(17), 26);
            document.sections().forEach(section -> section(paper, section));
            totals(paper);
            if (note != null) {
                paper.paragraph(
                        texts.get("invoice.note.text", invoice.printedNumber(), invoice.issuedOn()), Paper.TEXT, 14);
            } else if (!invoice.isDraft()) {
                payment(paper);
                paper.paragraph(texts.get("invoice.objection-terms", invoice.lastDayToObject()), Paper.QUIET, 14);
            }
        }
    }

    private String number() {
        return note != null
                ? note.printedNumber()
                : invoice.isDraft() ? texts.get("invoice.draft") : invoice.printedNumber();
    }

    private void letterhead(Paper paper, Optional<byte[]> logo) throws IOException {
        var supplier = document.supplier();
        var head = Paper.table(0, 1, 1);
        head.addCell(
                logo.isPresent()
                        ? Paper.cell(Image.getInstance(logo.get()), 160, 48)
                        : Paper.cell(supplier.name(), paper.heading(18), false));
        var lines = Stream.of(
                supplier.name(),
                supplier.address().replaceAll(",\\s*", "\n"),
                labelled("invoice.vat-id", supplier.vatId()),
                labelled("common.hotline", supplier.hotline()));
        head.addCell(Paper.cell(joined(lines), Paper.QUIET, true));
        paper.add(head);
    }

    private void addressAndDates(Paper paper) {
        var customer = document.customer();
        var block = Paper.table(40, 5, 2.2f, 3);
        block.addCell(Paper.cell(
                joined(Stream.of(
                                List.of(customer.name()),
                                customer.address(),
                                List.of(labelled("invoice.vat-id", requireNonNullElse(customer.vatId(), ""))))
                        .flatMap(List::stream)),
                Paper.TEXT,
                false));
        block.addCell(Paper.cell(
                joined(Stream.of(
                                note == null ? "invoice.number" : "invoice.note.number",
                                note == null ? "invoice.date" : "invoice.note.date",
                                "invoice.customer",
                                "invoice.period")
                        .map(texts::get)),
                Paper.TEXT,
                false));
        var period = "1.–" + formats.date(invoice.month().atEndOfMonth());
        block.addCell(Paper.cell(
                joined(Stream.of(
                        number(),
                        formats.date(note == null ? invoice.issuedOn() : note.issuedOn()),
                        customer.number(),
                        document.language() == Language.GERMAN ? period : period.replace(".", ""))),
                Paper.BOLD,
                true));
        paper.add(block);
    }

    private void section(Paper paper, InvoiceDocument.Section section) {
        var table = Paper.table(14, 6, 1.8f, 1.1f, 1.7f);
        table.setHeaderRows(1);
        table.setKeepTogether(true);
        Paper.row(
                table,
                Paper.BOLD,
                1,
                texts.get("invoice.section", section.number(), section.tariff()),
                texts.get("invoice.quantity"),
                texts.get("invoice.vat"),
                texts.get("invoice.gross"));
        section.lines()
                .forEach(line -> Paper.row(
                        table,
                        Paper.TEXT,
                        1,
                        line.text().in(texts.locale()),
                        line.quantity() == null ? "" : texts.show(line.quantity()),
                        texts.get("common.percent", line.vatPercent()),
                        formats.money(line.amount())));
        if (document.sections().size() > 1) {
            Paper.row(table, Paper.BOLD, 1, texts.get("invoice.subtotal"), "", "", formats.money(section.total()));
        }
        paper.add(table);
        if (section.used() != null && !section.used().isEmpty()) {
            paper.paragraph(
                    texts.get(
                            "invoice.allowances",
                            section.used().stream().map(texts::show).collect(Collectors.joining(" · "))),
                    Paper.QUIET,
                    4);
        }
        section.notes().forEach(note -> paper.paragraph(note.in(texts.locale()), Paper.TEXT, 6));
    }

    private void totals(Paper paper) {
        var table = Paper.table(22, 4.6f, 1.8f, 1.8f, 1.8f);
        table.setKeepTogether(true);
        Paper.row(
                table, Paper.QUIET, 1, "", texts.get("bill.net"), texts.get("invoice.vat"), texts.get("invoice.gross"));
        for (var tax : document.taxes()) {
            var name = tax.percent() == 0 ? texts.get("invoice.vat-free") : texts.get("bill.vat", tax.percent());
            Paper.row(
                    table,
                    Paper.TEXT,
                    1,
                    name,
                    formats.money(tax.net()),
                    formats.money(tax.vat()),
                    formats.money(tax.gross()));
        }
        boolean credit = note == null && document.total().cents() < 0;
        Paper.row(
                table,
                paper.heading(13),
                1,
                texts.get(note != null ? "invoice.note.total" : credit ? "invoice.credit" : "invoice.total"),
                "",
                "",
                formats.money(credit ? document.total().negated() : document.total()));
        paper.add(table);
    }

    private void payment(Paper paper) {
        var supplier = document.supplier();
        if (invoice.total().cents() < 0) {
            paper.paragraph(texts.get("invoice.in-credit", invoice.total().negated()), Paper.TEXT, 14);
        } else if (!supplier.iban().isEmpty() && !invoice.total().isZero()) {
            var table = Paper.table(18, 1, 4);
            table.setKeepTogether(true);
            table.addCell(Paper.cell(PaymentCode.of(invoice), 90, 90));
            var lines = Stream.of(
                    texts.get("invoice.pay", invoice.total()),
                    supplier.name(),
                    "IBAN " + supplier.iban().replaceAll("(.{4})", "$1 "),
                    supplier.bic().isEmpty() ? "" : "BIC " + supplier.bic(),
                    texts.get("invoice.reference", invoice.printedNumber()));
            table.addCell(Paper.cell(joined(lines), Paper.TEXT, false));
            paper.add(table);
        }
    }

    private String labelled(String key, String value) {
        return value.isEmpty() ? "" : texts.get(key, value);
    }

    private static String joined(Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }
}
