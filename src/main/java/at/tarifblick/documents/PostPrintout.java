package at.tarifblick.documents;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.InvoiceDocument;
import at.tarifblick.billing.Invoices;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.notice.NoticeContent;
import at.tarifblick.notice.NoticeDelivery;
import at.tarifblick.notice.PostQueue;
import at.tarifblick.operator.Operator;
import at.tarifblick.outbox.Enclosures;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Sets the printout of the {@link PostQueue} as one PDF. */
@Service
public class PostPrintout {
    private final PostQueue queue;
    private final Customers customers;
    private final Invoices invoices;
    private final Documents documents;
    private final Operator operator;
    private final Audit audit;
    private final Press press;

    PostPrintout(
            PostQueue queue,
            Customers customers,
            Invoices invoices,
            Documents documents,
            Operator operator,
            Audit audit,
            Press press) {
        this.queue = queue;
        this.customers = customers;
        this.invoices = invoices;
        this.documents = documents;
        this.operator = operator;
        this.audit = audit;
        this.press = press;
    }

    public Download pdf(Actor actor) {
        var letters = queue.printout(actor);
        if (letters.isEmpty()) {
            throw new Refused("nothing-to-post");
        }
        var texts = Texts.in(Language.GERMAN);
        var logo = operator.logoImage();
        var parts = letters.stream().flatMap(letter -> pages(letter, logo)).toList();
        audit.change(actor, words -> words.count("post.audit.printed", letters.size()));
        return new Download(
                texts.get("post.file") + ".pdf",
                Download.PDF,
                out -> press.print(Paper.bundle(texts, texts.get("post.title"), operator, parts), out));
    }

    private Stream<Paper> pages(NoticeDelivery letter, Optional<byte[]> logo) {
        var content = letter.content();
        var customer = customers.get(Actor.SYSTEM, content.customerId());
        var recipient = Stream.concat(Stream.of(customer.contact().name()), customer.contact().addressLines().stream())
                .toList();
        var notice = notice(letter, customer, new LetterHead(sender(), logo, recipient));
        try {
            return content.enclosure() == 0 ? Stream.of(notice) : withEnclosure(notice, content, recipient);
        } catch (Unavailable gone) {
            // As with a mail, the notice goes alone. One missing document must not hold up all other letters.
            return Stream.of(notice);
        }
    }

    /** An enclosure is the whole letter if it bears the customer's present address. Otherwise the notice goes in front of it. */
    private Stream<Paper> withEnclosure(Paper notice, NoticeContent content, List<String> recipient) {
        if (content.enclosureKind() == Enclosures.Kind.CONTRACT_SUMMARY) {
            return Stream.of(notice, documents.firstSummaryPaper(content.enclosure()));
        }
        boolean isNote = content.enclosureKind() == Enclosures.Kind.CREDIT_NOTE;
        var invoice = isNote
                ? invoices.cancelledBy(Actor.SYSTEM, content.enclosure())
                : invoices.get(Actor.SYSTEM, content.enclosure());
        var pdf = new InvoicePdf(invoice, isNote ? invoice.creditNote() : null);
        var document = pdf.paper(invoices.logoOf(invoice));
        return pdf.recipient().equals(recipient) ? Stream.of(document) : Stream.of(notice, document);
    }

    private Paper notice(NoticeDelivery letter, Customer customer, LetterHead head) {
        var texts = Texts.in(customer.language());
        var title = texts.show(letter.content().title());
        var paper = new Paper(texts, title, operator.name(), operator.accent(), false);
        head.addTo(
                paper,
                texts,
                List.of(
                        Map.entry(texts.get("post.date"), texts.show(letter.datedOn())),
                        Map.entry(texts.get("invoice.customer"), customer.number()),
                        Map.entry(
                                texts.get("common.number"),
                                texts.show(letter.content().number()))));
        paper.add("h1", "", title);
        paper.add("p", "prose", texts.get("post.greeting", customer.contact().name()));
        paper.add("p", "prose", texts.show(letter.content().body()));
        paper.add("p", "prose", texts.get("mail.closing", operator.name()));
        return paper;
    }

    private InvoiceDocument.Supplier sender() {
        return new InvoiceDocument.Supplier(
                operator.name(),
                operator.address(),
                operator.vatId(),
                operator.iban(),
                operator.bic(),
                operator.hotline(),
                operator.accent(),
                "");
    }
}
