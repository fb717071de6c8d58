package at.tarifblick.selfservice;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.billing.Invoices;
import at.tarifblick.billing.Objections;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Mandates;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.documents.Documents;
import at.tarifblick.documents.Download;
import at.tarifblick.identity.LineUsers;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.NoticeDeliveries;
import at.tarifblick.notice.Notices;
import at.tarifblick.payments.Receivables;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.Texts;
import java.io.ByteArrayOutputStream;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** All that is stored about a customer, as a zip of one JSON file and the itemised statements. */
@Service
public class OwnData {
    private final Mandates mandates;
    private final Enquiries enquiries;
    private final Receivables receivables;
    private final Customers customers;
    private final Subscriptions subscriptions;
    private final NoticeDeliveries deliveries;
    private final LineUsers users;
    private final Invoices invoices;
    private final Objections objections;
    private final Notices notices;
    private final Months months;
    private final Documents documents;
    private final Audit audit;

    OwnData(
            Customers customers,
            Subscriptions subscriptions,
            NoticeDeliveries deliveries,
            LineUsers users,
            Invoices invoices,
            Objections objections,
            Notices notices,
            Months months,
            Documents documents,
            Audit audit,
            Receivables receivables,
            Mandates mandates,
            Enquiries enquiries) {
        this.enquiries = enquiries;
        this.mandates = mandates;
        this.receivables = receivables;
        this.customers = customers;
        this.subscriptions = subscriptions;
        this.deliveries = deliveries;
        this.users = users;
        this.invoices = invoices;
        this.objections = objections;
        this.notices = notices;
        this.months = months;
        this.documents = documents;
        this.audit = audit;
    }

    public Download of(Actor actor, long subscriptionId) {
        var customer =
                customers.get(actor, subscriptions.get(actor, subscriptionId).customerId());
        audit.access(actor, customer.subject(), Phrase.of("audit.data-downloaded"));
        var lines = subscriptions.ofCustomer(actor, customer.id());
        var json =
                JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(facts(actor, customer, lines));
        return new Download(
                Texts.in(customer.language()).get("contract.data-file") + ".zip", "application/zip", out -> {
                    var zip = new ZipOutputStream(out);
                    zip.putNextEntry(new ZipEntry("data.json"));
                    zip.write(json);
                    for (var line : lines) {
                        for (var sums : months.sums(line, YearMonth.from(line.start()))) {
                            if (!sums.erased() && sums.rated() > 0 && line.runsIn(sums.month())) {
                                var statement = new ByteArrayOutputStream();
                                documents
                                        .statement(Actor.SYSTEM, line.id(), sums.month(), false)
                                        .content()
                                        .writeTo(statement);
                                zip.putNextEntry(new ZipEntry(
                                        line.number().digits() + "-" + line.id() + "/" + sums.month() + ".csv"));
                                statement.writeTo(zip);
                            }
                        }
                    }
                    zip.finish();
                });
    }

    /** Staff stay unnamed. */
    private Map<String, Object> facts(Actor actor, Customer customer, List<Subscription> lines) {
        var texts = Texts.in(customer.language());
        long id = customer.id();
        return fields(
                "customer",
                customer.number(),
                "contact",
                customer.contact(),
                "vat_id",
                customer.vatId(),
                "language",
                customer.language().code(),
                "paper_bills",
                customer.paper(),
                "full_numbers_from",
                Objects.toString(customer.fullNumbersFrom(), ""),
                "lines",
                lines.stream().map(line -> line(actor, line)).toList(),
                "invoices",
                invoices.ofCustomer(actor, id).stream()
                        .map(invoice -> fields(
                                "number",
                                invoice.printedNumber(),
                                "month",
                                invoice.month().toString(),
                                "issued",
                                invoice.issuedOn(),
                                "total",
                                invoice.total().toString(),
                                "paid",
                                Objects.toString(invoice.paidOn(), ""),
                                "cancelled",
                                !invoice.stands(),
                                "lines",
                                invoice.document().sections().stream()
                                        .flatMap(section -> section.lines().stream()
                                                .map(line -> fields(
                                                        "number",
                                                        section.number(),
                                                        "text",
                                                        texts.show(line.text()),
                                                        "amount",
                                                        line.amount().toString())))
                                        .toList()))
                        .toList(),
                "mandate",
                mandates.of(actor, id)
                        .<Object>map(mandate -> fields(
                                "reference",
                                mandate.reference(),
                                "holder",
                                mandate.holder(),
                                "iban",
                                mandate.maskedIban(),
                                "bic",
                                mandate.bic(),
                                "signed",
                                mandate.signedOn()))
                        .orElse(""),
                "payments",
                receivables.of(actor, id).entries().stream()
                        .map(entry -> fields(
                                "date",
                                entry.day(),
                                "kind",
                                Keywords.of(entry.kind()),
                                "amount",
                                entry.amount().toString()))
                        .toList(),
                "objections",
                objections.ofCustomer(actor, id).stream()
                        .map(objection -> fields(
                                "raised",
                                objection.raisedAt(),
                                "grounds",
                                objection.grounds(),
                                "answer",
                                objection.answer().orElse("")))
                        .toList(),
                "messages",
                enquiries.ofCustomer(actor, id).stream()
                        .map(enquiry -> fields(
                                "written", enquiry.askedAt(),
                                "text", enquiry.question(),
                                "answered",
                                        enquiry.answer()
                                                .map(answer -> answer.at().toString())
                                                .orElse(""),
                                "answer",
                                        enquiry.answer()
                                                .map(Enquiry.Answer::text)
                                                .orElse("")))
                        .toList(),
                "notices",
                notices.newest(actor, id, Integer.MAX_VALUE - 1).stream()
                        .map(notice -> fields(
                                "sent",
                                notice.sentAt(),
                                "title",
                                texts.show(notice.title()),
                                "text",
                                texts.show(notice.body())))
                        .toList(),
                "deliveries",
                deliveries.ofCustomer(actor, id).stream()
                        .map(delivery -> fields(
                                "title", texts.show(delivery.content().title()),
                                "date", delivery.datedOn(),
                                "letter", Keywords.of(delivery.letter()),
                                "sent", Objects.toString(delivery.sentOn(), "")))
                        .toList(),
                "history",
                audit.allOf(actor, id).stream()
                        .map(entry -> fields(
                                "time",
                                entry.at(),
                                "by",
                                Keywords.of(entry.actorRole()),
                                "text",
                                texts.show(entry.text()),
                                "reason",
                                entry.reason()))
                        .toList());
    }

    private Map<String, Object> line(Actor actor, Subscription line) {
        return fields(
                "number",
                line.number().toString(),
                "imsi",
                line.imsi(),
                "tariff",
                line.contract().tariffIdIn(line.nearestMonth(months.running())),
                "start",
                line.start(),
                "end",
                Objects.toString(line.contract().end(), ""),
                "name",
                line.wishes().name(),
                "alert_levels",
                line.wishes().levels(),
                "alerts_by_mail",
                line.wishes().byMail(),
                "alerts_by_text",
                line.wishes().byText(),
                "user",
                users.of(actor, line)
                        .map(user -> user.name() + ", " + user.email())
                        .orElse(""),
                "months",
                months.sums(line, YearMonth.from(line.start())).stream()
                        .map(sums -> fields(
                                "month",
                                sums.month().toString(),
                                "records",
                                sums.rated(),
                                "charged",
                                sums.tally().charged().toString()))
                        .toList());
    }

    private static Map<String, Object> fields(Object... namesAndValues) {
        var fields = new LinkedHashMap<String, Object>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return fields;
    }
}
