package at.tarifblick.contract;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.notice.Due;
import at.tarifblick.notice.Message;
import at.tarifblick.notice.NoticeDeliveries;
import at.tarifblick.notice.Notices;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Pages;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** A customer's own data and declarations. */
@Service
@Transactional
public class Customers {
    /** Several customers may share an address, as a family does. */
    private static final int MOST_PER_EMAIL = 5;

    private final CustomerRows rows;
    private final SubscriptionRows subscriptions;
    private final Subscriptions lines;
    private final SearchIndex index;
    private final Notices notices;
    private final NoticeDeliveries deliveries;
    private final CustomerDirectory directory;
    private final Audit audit;
    private final ApplicationEventPublisher publisher;
    private final Clock clock;

    Customers(
            CustomerRows rows,
            SubscriptionRows subscriptions,
            Subscriptions lines,
            SearchIndex index,
            Notices notices,
            NoticeDeliveries deliveries,
            CustomerDirectory directory,
            Audit audit,
            ApplicationEventPublisher publisher,
            Clock clock) {
        this.publisher = publisher;
        this.rows = rows;
        this.subscriptions = subscriptions;
        this.lines = lines;
        this.index = index;
        this.notices = notices;
        this.deliveries = deliveries;
        this.directory = directory;
        this.audit = audit;
        this.clock = clock;
    }

    public Customer get(Actor actor, long id) {
        return entity(actor, id).snapshot();
    }

    public Customer get(Actor actor, String customerNumber) {
        var customer = rows.findByCustomerNumber(customerNumber)
                .orElseThrow(Unavailable::new)
                .snapshot();
        actor.requireAccessTo(customer.id());
        return customer;
    }

    public Optional<Customer> withNumber(Actor actor, String customerNumber) {
        actor.requireStaff();
        return rows.findByCustomerNumber(customerNumber).map(CustomerEntity::snapshot);
    }

    @Transactional(propagation = Propagation.SUPPORTS)
    public Stream<Long> ids(Actor actor) {
        actor.requireAdministrator();
        return Pages.stream(id -> rows.idsAfter(id, Limit.of(1000)), id -> id);
    }

    public long count() {
        return rows.count();
    }

    /** The customers whose phone number or e-mail address this is. For signing in: never show the result. */
    public List<Customer> signingInAs(String login) {
        var found = SubscriberNumber.tryParse(login)
                .map(number -> rows.findAllById(subscriptions.withNumber(number.digits()).stream()
                        .filter(head -> head.tenure().contains(BillingTime.month(clock.instant())))
                        .map(SubscriptionEntity.Head::customerId)
                        .toList()))
                .orElseGet(() -> login.contains("@")
                        ? rows.findByContactEmailOrderById(login, Limit.of(MOST_PER_EMAIL))
                        : List.of());
        return found.stream().map(CustomerEntity::snapshot).toList();
    }

    public void changeVatId(Actor actor, long id, String vatId) {
        actor.requireStaff();
        var entity = entity(actor, id);
        if (!entity.snapshot().vatId().equals(vatId)) {
            entity.identifyAs(vatId);
            audit.change(actor, entity.snapshot().subject(), Phrase.of("audit.vat-id", vatId));
        }
    }

    /** Writes to the audit that staff opened this customer's account. */
    public void open(Actor actor, long id) {
        audit.access(actor, get(actor, id).subject(), Phrase.of("audit.opened"));
    }

    public void changeContact(Actor actor, long id, Contact contact) {
        actor.requireStaff();
        changeAndTell(actor, id, contact);
    }

    /** Within the country of the present address. */
    public void moveHouse(Actor actor, long id, String street, String postcode, String city) {
        moveHouse(actor, id, street, postcode, city, get(actor, id).contact().country());
    }

    public void moveHouse(Actor actor, long id, String street, String postcode, String city, String country) {
        var was = get(actor, id).contact();
        var now = new Contact(was.name(), was.email(), street, postcode, city, country);
        if (!now.equals(was)) {
            changeAndTell(actor, id, now);
        }
    }

    /** A new SIM card goes to the address, so its owner must hear of a change. Files and programs make theirs silently. */
    private void changeAndTell(Actor actor, long id, Contact now) {
        boolean moved = !get(actor, id).contact().addressLines().equals(now.addressLines());
        change(actor, id, now, false);
        if (moved && actor.role() != Role.SYSTEM && !now.addressLines().isEmpty()) {
            tellCustomer(
                    lines.holdAllOf(id),
                    List.of(Message.of(
                                    "moved:" + lines.revisionOf(actor, id),
                                    Message.Topic.CONTRACT,
                                    Message.Urgency.INFORMATION,
                                    "moved",
                                    String.join(", ", now.addressLines()))
                            .untexted()));
        }
    }

    /** For an address that the customer has shown to be theirs. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void confirmEmail(Actor actor, long id, String email) {
        actor.requireToBe(id);
        var was = get(actor, id).contact();
        change(
                actor,
                id,
                new Contact(was.name(), email, was.street(), was.postcode(), was.city(), was.country()),
                true);
    }

    private void change(Actor actor, long id, Contact contact, boolean confirmed) {
        var entity = entity(actor, id);
        var before = entity.snapshot();
        entity.change(contact);
        // The customer is locked before any of their lines, as a correction does it.
        rows.flush();
        subscriptions
                .ofCustomer(id)
                .forEach(head -> index.write(entity.snapshot(), head.id(), new SubscriberNumber(head.subscriber())));
        audit.change(actor, before.subject(), Phrase.of("audit.contact", before.contact(), contact));
        if (!before.contact().name().equals(contact.name())
                || !before.contact().addressLines().equals(contact.addressLines())) {
            deliveries.readdress(id);
        }
        if (!before.contact().email().equals(contact.email())) {
            deliveries.preferMail(id);
            publisher.publishEvent(new EmailChanged(id, before.addressee(), confirmed));
        }
    }

    /** It does not ask for an address, as a customer file may bring that later. */
    void choosePaper(Actor actor, long id, boolean paper) {
        var entity = entity(actor, id);
        entity.choosePaper(paper);
        audit.change(actor, entity.snapshot().subject(), Phrase.of(paper ? "audit.paper" : "audit.no-paper"));
        if (!paper) {
            deliveries.preferMail(id);
        }
    }

    public void chooseLanguage(Actor actor, long id, Language language) {
        actor.requireToBe(id);
        var entity = entity(actor, id);
        entity.speak(language);
        audit.change(
                actor,
                entity.snapshot().subject(),
                Phrase.of("audit.language", Phrase.of("common.language", language)));
    }

    /** The declaration that everyone who uses the line has been told. It counts from the next month; its withdrawal at once. */
    public void declareFullNumbers(Actor actor, long id, boolean declared) {
        actor.requireToBe(id);
        var entity = entity(actor, id);
        if (declared != (entity.snapshot().fullNumbersFrom() != null)) {
            var from = BillingTime.month(clock.instant()).plusMonths(1);
            entity.showFullNumbersFrom(declared ? from : null);
            audit.change(
                    actor,
                    entity.snapshot().subject(),
                    Phrase.of(declared ? "audit.full-numbers" : "audit.masked-numbers", from));
        }
    }

    /** Sends the customer of a held subscription those of the messages that are new. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void tell(Subscription held, List<Message> messages) {
        tell(List.of(held.due(messages)));
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void tell(List<Due> due) {
        notices.send(due, directory);
    }

    /** For what concerns the customer rather than a line. It takes all their subscriptions, held and oldest first. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void tellCustomer(List<Subscription> held, List<Message> messages) {
        tell(directory.bestReached(held).orElseGet(held::getFirst), messages);
    }

    private CustomerEntity entity(Actor actor, long id) {
        actor.requireAccessTo(id);
        return rows.findById(id).orElseThrow(Unavailable::new);
    }
}
