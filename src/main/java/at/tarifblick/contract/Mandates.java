package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.notice.Message;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.storage.Bulk;
import at.tarifblick.wording.Phrase;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Keeps mandates. A customer has at most one that has not ended. */
@Service
@Transactional
public class Mandates {
    private static final Bulk.Table<Mandate> TABLE = new Bulk.Table<>(
            "mandate",
            "reference, customer_id, holder, iban, signed_on, ended, bic, reference_key",
            (mandate, row) -> row.text(mandate.reference())
                    .number(mandate.customerId())
                    .text(mandate.holder())
                    .text(mandate.iban())
                    .day(mandate.signedOn())
                    .flag(false)
                    .text(mandate.bic())
                    .text(Mandate.keyOf(mandate.reference())));

    private final Subscriptions subscriptions;
    private final Customers customers;
    private final JdbcClient jdbc;
    private final Bulk bulk;
    private final Audit audit;

    Mandates(Subscriptions subscriptions, Customers customers, JdbcClient jdbc, Bulk bulk, Audit audit) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.jdbc = jdbc;
        this.bulk = bulk;
        this.audit = audit;
    }

    public Optional<Mandate> of(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return select("customer_id = ? AND ended = FALSE", customerId).stream().findFirst();
    }

    public List<Mandate> withIban(String iban) {
        return select("iban = ?", iban);
    }

    /** In any case of its letters. Where "m1" and "M1" were both stored before case was ignored, only the exact spelling finds each. */
    public Optional<Mandate> withReference(String reference) {
        var found = allWithReference(reference);
        return found.stream()
                .filter(mandate -> found.size() == 1 || mandate.reference().equals(reference))
                .findFirst();
    }

    /** The customer's own mandate with this reference, ended or not. */
    public Optional<Mandate> withReference(long customerId, String reference) {
        return allWithReference(reference).stream()
                .filter(mandate -> mandate.customerId() == customerId)
                .min(Comparator.comparing(
                                (Mandate mandate) -> !mandate.reference().equals(reference))
                        .thenComparing(Mandate::ended));
    }

    public boolean isTaken(String reference) {
        return !allWithReference(reference).isEmpty();
    }

    /** The customers whose mandate cannot be drawn, as it is on an account outside the EEA and lacks a BIC or their address. */
    public List<Customer> customersWithIncomplete(Actor actor) {
        actor.requireStaff();
        return select("ended = FALSE AND iban NOT LIKE ? ORDER BY customer_id", "AT%").stream()
                .filter(mandate -> !Ibans.isInEea(mandate.iban()))
                .flatMap(mandate -> Stream.of(customers.get(actor, mandate.customerId()))
                        .filter(customer -> !mandate.isCompleteWith(customer.contact())))
                .toList();
    }

    /** It takes the place of the customer's last one, or corrects the one with its reference. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void put(Actor actor, Mandate given) {
        var customer = customers.get(actor, given.customerId());
        var lines = subscriptions.holdAllOf(customer.id());
        // The bank knows a stored mandate by the spelling that it has had so far.
        var reference = withReference(customer.id(), given.reference()).map(Mandate::reference);
        if (reference.isEmpty() && isTaken(given.reference())) {
            throw new Refused("mandate-taken", given.reference());
        }
        var mandate = new Mandate(
                reference.orElse(given.reference()),
                customer.id(),
                given.holder(),
                given.iban(),
                given.signedOn(),
                false,
                given.bic());
        jdbc.sql("DELETE FROM mandate WHERE reference = ? AND customer_id = ?")
                .params(mandate.reference(), customer.id())
                .update();
        endAllOf(customer.id());
        add(List.of(mandate));
        audit.change(actor, customer.subject(), Phrase.of("audit.mandate", mandate.reference(), mandate.maskedIban()));
        tell(lines, Message.Urgency.WARNING, "mandate", mandate);
    }

    /** Ending it again changes nothing. */
    public void end(Actor actor, long customerId) {
        var customer = customers.get(actor, customerId);
        var lines = subscriptions.holdAllOf(customerId);
        of(actor, customerId).ifPresent(mandate -> {
            endAllOf(customerId);
            audit.change(
                    actor,
                    customer.subject(),
                    Phrase.of("audit.mandate-ended", mandate.reference(), mandate.maskedIban()));
            tell(lines, Message.Urgency.INFORMATION, "mandate-ended", mandate);
        });
    }

    /** The account stays the same, so the customer is not told. */
    void changeBic(Actor actor, Customer customer, String bic) {
        jdbc.sql("UPDATE mandate SET bic = ? WHERE customer_id = ? AND ended = FALSE")
                .params(bic, customer.id())
                .update();
        audit.change(actor, customer.subject(), Phrase.of("mandate.audit.bic", CustomerFile.cell(bic)));
    }

    /** For new customers, who gave them before they came here. */
    void add(List<Mandate> given) {
        bulk.insert(TABLE, given);
    }

    private void tell(List<Subscription> lines, Message.Urgency urgency, String key, Mandate mandate) {
        long revision = lines.stream().mapToLong(Subscription::revision).sum();
        customers.tellCustomer(
                lines,
                List.of(Message.of(
                                key + ":" + revision,
                                Message.Topic.INVOICES,
                                urgency,
                                key,
                                mandate.reference(),
                                mandate.maskedIban())
                        .untexted()));
    }

    private List<Mandate> allWithReference(String reference) {
        return select("reference_key = ?", Mandate.keyOf(reference));
    }

    private void endAllOf(long customerId) {
        jdbc.sql("UPDATE mandate SET ended = TRUE WHERE customer_id = ?")
                .param(customerId)
                .update();
    }

    private List<Mandate> select(String condition, Object value) {
        return jdbc.sql("SELECT " + TABLE.columns() + " FROM mandate WHERE " + condition)
                .param(value)
                .query((row, index) -> new Mandate(
                        row.getString(1),
                        row.getLong(2),
                        row.getString(3),
                        row.getString(4),
                        row.getObject(5, LocalDate.class),
                        row.getBoolean(6),
                        row.getString(7)))
                .list();
    }
}
