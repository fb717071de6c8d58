package at.tarifblick.documents;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Invoice;
import at.tarifblick.billing.Invoices;
import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.metering.Months;
import at.tarifblick.metering.Statements;
import at.tarifblick.operator.Operator;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.Texts;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Everything that can be downloaded. Each call checks for itself who asks, and staff's downloads are audited. */
@Service
public class Documents {
    private final Tariffs tariffs;
    private final Clock clock;
    private final TariffChanges changes;
    private final Subscriptions subscriptions;
    private final Invoices invoices;
    private final BillRuns runs;
    private final Statements statements;
    private final Months months;
    private final Customers customers;

    private final Operator operator;
    private final Audit audit;
    private final Press press;

    Documents(
            Invoices invoices,
            BillRuns runs,
            Statements statements,
            Months months,
            Customers customers,
            Operator operator,
            Audit audit,
            Press press,
            Subscriptions subscriptions,
            TariffChanges changes,
            Clock clock,
            Tariffs tariffs) {
        this.tariffs = tariffs;
        this.clock = clock;
        this.changes = changes;
        this.subscriptions = subscriptions;
        this.invoices = invoices;
        this.runs = runs;
        this.statements = statements;
        this.months = months;
        this.customers = customers;

        this.operator = operator;
        this.audit = audit;
        this.press = press;
    }

    public Download invoice(Actor actor, long number) {
        var invoice = invoices.get(actor, number);
        return pdf(actor, invoice, null, invoice.printedNumber());
    }

    public Download creditNote(Actor actor, long number) {
        var invoice = invoices.cancelledBy(actor, number);
        var note = requireNonNull(invoice.creditNote());
        return pdf(actor, invoice, note, note.printedNumber());
    }

    public Download draft(Actor actor, long customerId, YearMonth month) {
        var invoice = runs.draft(actor, customerId, month);
        return pdf(
                actor,
                invoice,
                null,
                invoice.isDraft()
                        ? Texts.in(invoice.document().language()).get("invoice.draft") + "-" + month
                        : invoice.printedNumber());
    }

    private Download pdf(Actor actor, Invoice invoice, Invoice.@Nullable CreditNote note, String number) {
        audit.access(
                actor, customers.get(actor, invoice.customerId()).subject(), Phrase.of("audit.invoice-opened", number));
        var name = Texts.in(invoice.document().language())
                .get(note == null ? "invoice.file" : "invoice.note.file", number);
        return new Download(
                name + ".pdf",
                Download.PDF,
                out -> press.print(new InvoicePdf(invoice, note).paper(invoices.logoOf(invoice)), out));
    }

    /** In the customer's language. Gone once the month is erased. */
    public Download statement(Actor actor, long subscriptionId, YearMonth month, boolean asPdf) {
        var status = months.status(actor, subscriptionId, month);
        if (status.sums().erased()) {
            throw new Unavailable();
        }
        var customer = customers.get(Actor.SYSTEM, status.subscription().customerId());
        audit.access(actor, status.subscription().subject(), Phrase.of("audit.statement-opened", month));
        var file = new StatementFile(
                status, customer, statements.whole(actor, subscriptionId, month), Texts.in(customer.language()));
        var name = file.texts().get("statement.file", month.toString());
        return asPdf
                ? new Download(name + ".pdf", Download.PDF, out -> press.print(file.paper(operator), out))
                : new Download(name + ".csv", Download.CSV, file::writeCsv);
    }

    /** Of a tariff that is open to the line, or else of its own. */
    public Download summary(Actor actor, long subscriptionId, String tariffId) {
        var line = subscriptions.get(actor, subscriptionId);
        var texts = Texts.in(customers.get(actor, line.customerId()).language());
        var summary = changes.options(line).stream()
                .filter(change -> change.target().id().equals(tariffId))
                .findFirst()
                .map(change -> ContractSummary.of(change, line))
                .orElseGet(() -> new ContractSummary(latestTerms(line), List.of(), line));
        return new Download(
                texts.get("summary.file") + ".pdf",
                Download.PDF,
                out -> press.print(summary.paper(texts, operator, BillingTime.day(clock.instant())), out));
    }

    /** What a new contract was concluded on, which goes with its confirmation. */
    Download firstSummary(long subscriptionId) {
        var paper = firstSummaryPaper(subscriptionId);
        var customer = customers.get(
                Actor.SYSTEM, subscriptions.get(Actor.SYSTEM, subscriptionId).customerId());
        return new Download(
                Texts.in(customer.language()).get("summary.file") + ".pdf",
                Download.PDF,
                out -> press.print(paper, out));
    }

    Paper firstSummaryPaper(long subscriptionId) {
        var line = subscriptions.get(Actor.SYSTEM, subscriptionId);
        var terms = tariffs.catalog()
                .terms(line.contract(), line.nearestMonth(months.running()))
                .orElseThrow(Unavailable::new);
        return ContractSummary.ofNew(terms, line)
                .paper(
                        Texts.in(customers.get(Actor.SYSTEM, line.customerId()).language()),
                        operator,
                        BillingTime.day(clock.instant()));
    }

    /** For bookkeeping: a row for each invoice or credit note, and tax class. */
    public Download bookkeeping(Actor actor, YearMonth month) {
        var rows = invoices.ofMonth(actor, month)
                .flatMap(invoice -> Stream.concat(
                        rows(invoice, null),
                        Stream.ofNullable(invoice.creditNote()).flatMap(note -> rows(invoice, note))));
        var header = List.of(
                "invoice",
                "date",
                "month",
                "customer",
                "name",
                "vat_percent",
                "net",
                "vat",
                "gross",
                "paid",
                "cancels");
        return new Download("invoices-" + month + ".csv", Download.CSV, out -> Spreadsheet.write(out, header, rows));
    }

    private static Stream<List<Object>> rows(Invoice invoice, Invoice.@Nullable CreditNote note) {
        var document = note == null ? invoice.document() : invoice.document().negated();
        return document.taxes().stream()
                .map(tax -> List.of(
                        note == null ? invoice.printedNumber() : note.printedNumber(),
                        note == null ? invoice.issuedOn() : note.issuedOn(),
                        invoice.month().toString(),
                        document.customer().number(),
                        document.customer().name(),
                        tax.percent(),
                        tax.net(),
                        tax.vat(),
                        tax.gross(),
                        note != null || invoice.paidOn() == null ? "" : invoice.paidOn(),
                        note == null ? "" : invoice.printedNumber()));
    }

    /** With a change that is ordered, and a version that is to come. */
    private MonthTerms latestTerms(Subscription line) {
        var next = line.nearestMonth(months.running().plusMonths(1));
        var coming = tariffs.catalog().versionsOf(line.contract().tariffIdIn(next)).stream()
                .map(version -> YearMonth.from(version.version().from()))
                .filter(month -> month.isAfter(next) && line.runsIn(month))
                .findFirst();
        return tariffs.catalog().terms(line.contract(), coming.orElse(next)).orElseThrow(Unavailable::new);
    }
}
