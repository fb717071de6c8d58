package at.tarifblick.outbox;

import at.tarifblick.access.Actor;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.operator.Operator;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.storage.Bulk;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.Texts;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Takes messages in their cause's transaction. Those of a channel that is not configured are dropped. */
@Service
@Transactional
public class Outbox {
    private final OutboxMessages messages;
    private final GivenUpMessages givenUp;
    private final Bulk bulk;
    private final Carrier mail;
    private final Carrier webhook;
    private final Operator operator;
    private final PortalAddress portal;
    private final Dispatcher dispatcher;
    private final Clock clock;

    Outbox(
            OutboxMessages messages,
            GivenUpMessages givenUp,
            Bulk bulk,
            Carriers carriers,
            Operator operator,
            PortalAddress portal,
            Dispatcher dispatcher,
            Clock clock) {
        this.messages = messages;
        this.givenUp = givenUp;
        this.bulk = bulk;
        mail = carriers.mail;
        webhook = carriers.webhook;
        this.operator = operator;
        this.portal = portal;
        this.dispatcher = dispatcher;
        this.clock = clock;
    }

    public boolean sendsMail() {
        return mail.isConfigured();
    }

    public boolean sendsWebhooks() {
        return webhook.isConfigured();
    }

    /** Mail about an account, which someone may be waiting for. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void mail(List<Mail> mails) {
        addMails(Lane.ACCOUNT_MAIL, mails);
    }

    /** A notice for the SMS gateway that waits behind no other line's. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void textAtOnce(Order notice) {
        addWebhooks(Lane.CODE, List.of(notice));
    }

    /** Call it while holding the subscriptions, which is what puts the orders of each in order. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void order(List<Order> orders) {
        addWebhooks(Lane.ORDER, orders);
    }

    /** As {@link #order}, for what the network has confirmed before. It leaves when the endpoint has time. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void repeat(List<Order> orders) {
        addWebhooks(Lane.REPEAT, orders);
    }

    /** Notices, by mail and for the SMS gateway. No order waits for them. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void announce(List<Mail> mails, List<Order> texts) {
        addMails(Lane.NOTICE_MAIL, mails);
        addWebhooks(Lane.NOTICE, texts);
    }

    /** Tries a held subscription's failing order at once, and takes up again its refills that were given up. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void resume(SubscriberNumber number) {
        messages.ordersFor(number.toString()).stream()
                .filter(order -> !order.lastError().isEmpty())
                .forEach(order -> messages.makeDue(order, clock.instant()));
        add(givenUp.takeBack(number.toString(), clock.instant()));
    }

    /** Gives the waiting mail with the same id a new subject and text. Returns false where it has left, or is leaving. */
    @Transactional(propagation = Propagation.MANDATORY)
    public boolean rewrite(Mail newer) {
        var waiting = holdWaiting(newer.id());
        waiting.ifPresent(old -> messages.rewrite(old.id(), message(old.lane(), newer)));
        return waiting.isPresent();
    }

    /** Takes a mail back, unless it has left or is leaving. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void recall(String mailId) {
        holdWaiting(mailId).ifPresent(messages::remove);
    }

    private Optional<OutboxMessage> holdWaiting(String mailId) {
        return messages.withMessageId(mailId)
                .filter(message -> messages.holdUnlessBeingSent(message.id(), clock.instant()));
    }

    private void addMails(Lane lane, List<Mail> mails) {
        if (mail.isConfigured()) {
            add(mails.stream()
                    .filter(each -> !each.to().email().isEmpty())
                    .map(each -> message(lane, each))
                    .toList());
        }
    }

    private void addWebhooks(Lane lane, List<Order> orders) {
        if (webhook.isConfigured()) {
            add(orders.stream().map(order -> message(lane, order)).toList());
        }
    }

    private void add(List<OutboxMessage.New> ofOneLane) {
        if (!ofOneLane.isEmpty()) {
            bulk.insert(OutboxMessage.New.TABLE, ofOneLane);
            dispatcher.wakeOnCommit(ofOneLane.getFirst().lane());
        }
    }

    private OutboxMessage.New message(Lane lane, Mail given) {
        var mail = given.links().isEmpty() ? given.withButton(Phrase.of("mail.open"), portal.of("")) : given;
        var texts = Texts.in(mail.to().language());
        var layout = MailLayout.of(mail);
        var text = mail.text().in(texts);
        var button = layout.button().address();
        var body = String.join(
                "\n\n",
                texts.get("mail.greeting", mail.to().name()),
                text.lines().anyMatch(button::equals) ? text : text + "\n\n" + button,
                texts.get("mail.closing", operator.name()));
        return new OutboxMessage.New(
                lane,
                mail.id(),
                mail.to().email(),
                mail.subject().in(texts),
                body,
                clock.instant(),
                mail.enclosure(),
                mail.enclosureKind(),
                layout.stored());
    }

    private OutboxMessage.New message(Lane lane, Order order) {
        var id = UUID.randomUUID().toString();
        var body = JsonMapper.shared()
                .createObjectNode()
                .put("id", id)
                .put("type", order.type())
                .put("subscriber", order.number().toString())
                .put("time", clock.instant().toString());
        new TreeMap<>(order.details()).forEach(body::putPOJO);
        return new OutboxMessage.New(
                lane, id, order.number().toString(), order.type(), body.toString(), clock.instant());
    }

    public long backlog() {
        return messages.count();
    }

    /** The oldest messages whose last attempt failed, orders first. */
    public List<OutboxMessage> stuck(Actor actor) {
        actor.requireAdministrator();
        return messages.failing(200);
    }
}
