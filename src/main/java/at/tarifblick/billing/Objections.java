package at.tarifblick.billing;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Statements;
import at.tarifblick.notice.Message;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.Receivables;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes objections for three months after an invoice, and their answers. */
@Service
@Transactional
public class Objections {
    public static final int LONGEST_TEXT = 2000;

    private final Receivables receivables;
    private final PaymentPlans plans;
    private final ObjectionRows rows;
    private final Invoices invoices;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Statements statements;
    private final Audit audit;
    private final Clock clock;

    Objections(
            ObjectionRows rows,
            Invoices invoices,
            Subscriptions subscriptions,
            Customers customers,
            Statements statements,
            Audit audit,
            Clock clock,
            Receivables receivables,
            PaymentPlans plans) {
        this.plans = plans;
        this.receivables = receivables;
        this.rows = rows;
        this.invoices = invoices;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.statements = statements;
        this.audit = audit;
        this.clock = clock;
    }

    public boolean isOpenToObjection(Invoice invoice) {
        return invoice.stands() && !BillingTime.day(clock.instant()).isAfter(invoice.lastDayToObject());
    }

    /** The invoice that last billed anything for a subscription's month, while it can be objected to. */
    public Optional<Invoice> contestable(Actor actor, long subscriptionId, YearMonth month) {
        if (actor.isLineUser()) {
            return Optional.empty();
        }
        return invoices.billing(actor, subscriptions.get(actor, subscriptionId), month).stream()
                .max(Comparator.comparingLong(Invoice::number))
                .filter(this::isOpenToObjection);
    }

    /** Without a record, it is to the whole invoice. Staff file it for a caller. */
    public void raise(Actor actor, long invoiceNumber, long subscriptionId, @Nullable String recordId, String grounds) {
        var invoice = invoices.get(actor, invoiceNumber);
        if (!invoice.stands()) {
            throw new Refused("invoice-cancelled", invoice.printedNumber());
        }
        var subscription = subscriptions.holdAllOf(invoice.customerId()).stream()
                .filter(own -> own.id() == subscriptionId)
                .findFirst()
                .orElseThrow(Unavailable::new);
        if (!isOpenToObjection(invoice)) {
            throw new Refused("objection-late", invoice.lastDayToObject());
        }
        var objection = new Objection(
                invoice, subscriptionId, recordId, Refused.unlessWritten(grounds, LONGEST_TEXT), clock.instant());
        if (recordId != null && chargeOf(actor, objection).isEmpty()) {
            throw new Unavailable();
        }
        if (rows.findByInvoiceNumber(invoiceNumber).stream()
                .anyMatch(other -> other.answer().isEmpty()
                        && other.recordId().equals(objection.recordId())
                        && (recordId == null || other.subscriptionId() == subscriptionId))) {
            throw new Refused("objection-open");
        }
        rows.save(objection);
        receivables.settle(invoice.customerId());
        audit.change(
                actor.isStaff() ? actor.because(objection.grounds()) : actor,
                subscription.subject(),
                Phrase.of("audit.objection", invoice.printedNumber()));
    }

    /** A credit goes on the running month's bill. All credits on an invoice stay within its total. */
    public void answer(Actor actor, long id, String answer, Money credit) {
        actor.requireStaff();
        subscriptions.holdAllOf(rows.customerOf(id).orElseThrow(Unavailable::new));
        var objection = rows.findById(id).orElseThrow(Unavailable::new);
        if (objection.answer().isPresent()) {
            throw new Refused("objection-answered");
        }
        var invoice = invoices.get(actor, objection.invoiceNumber());
        var most = rows.findByInvoiceNumber(invoice.number()).stream()
                .map(Objection::credit)
                .reduce(invoice.total(), Money::minus);
        if (credit.cents() < 0 || (!credit.isZero() && credit.compareTo(most) > 0)) {
            throw new Refused("credit-range", most);
        }
        var text = Refused.unlessWritten(answer, LONGEST_TEXT);
        objection.answer(text, credit);
        var held = subscriptions.hold(actor, objection.subscriptionId());
        var message = Message.of(
                "objection:" + id,
                Message.Topic.INVOICES,
                Message.Urgency.INFORMATION,
                "objection",
                invoice.month(),
                text);
        if (!credit.isZero()) {
            subscriptions.record(held, new ContractEvent.CreditGranted(clock.instant(), credit));
            message = message.adding(Phrase.of("notice.objection.credit", credit, BillingTime.month(clock.instant())));
        }
        audit.change(
                actor.because(text),
                held.subject(),
                Phrase.of("audit.objection-answered", invoice.printedNumber(), credit));
        customers.tell(held, List.of(message.withDetails(plans.announce(invoice.customerId()))));
    }

    /** Oldest first. */
    public List<Objection> queue(Actor actor) {
        actor.requireStaff();
        return rows.findByAnswerNullOrderById(Limit.of(100));
    }

    public List<Objection> ofCustomer(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return rows.findByCustomerIdOrderByIdDesc(customerId);
    }

    /** The charge objected to, as the statement shows it. */
    public Optional<Statements.Line> chargeOf(Actor actor, Objection objection) {
        return objection.recordId().flatMap(id -> statements.line(actor, objection.subscriptionId(), id));
    }
}
