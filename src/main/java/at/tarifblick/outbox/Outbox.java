package at.tarifblick.outbox;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.operator.Operator;
import at.tarifblick.storage.Bulk;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.Texts;
import java.time.Clock;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Takes messages in their cause's transaction. Those of a channel that is not configured are dropped. */
@Service
@Transactional
public class Outbox {
    private final OutboxMessages messages;
    private final Bulk bulk;
    private final MailCarrier mail;
    private final WebhookCarrier webhook;
    private final Operator operator;
    private final Audit audit;
    private final Clock clock;

    Outbox(
            OutboxMessages messages,
            Bulk bulk,
            MailCarrier mail,
            WebhookCarrier webhook,
            Operator operator,
            Audit audit,
            Clock clock) {
        this.messages = messages;
        this.bulk = bulk;
        this.mail = mail;
        this.webhook = webhook;
        this.operator = operator;
        this.audit = audit;
        this.clock = clock;
    }

    public boolean sendsMail() {
        return mail.isConfigured();
    }

    public boolean sendsWebhooks() {
        return webhook.isConfigured();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void mail(List<Mail> mails) {
        if (mail.isConfigured()) {
            bulk.insert(
                    OutboxMessage.New.TABLE,
                    mails.stream()
                            .filter(each -> !each.to().email().isEmpty())
                            .map(this::message)
                            .toList());
        }
    }

    /** Call it while holding the subscriptions, which is what puts the orders of each in order. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void order(List<Order> orders) {
        if (webhook.isConfigured()) {
            bulk.insert(
                    OutboxMessage.New.TABLE, orders.stream().map(this::message).toList());
        }
    }

    private OutboxMessage.New message(Mail mail) {
        var texts = Texts.in(mail.to().language());
        var body = String.join(
                "\n\n",
                texts.get("mail.greeting", mail.to().name()),
                mail.text().in(texts),
                texts.get("mail.closing", operator.name()));
        return new OutboxMessage.New(
                OutboxMessage.Channel.MAIL,
                UUID.randomUUID().toString(),
                mail.to().email(),
                mail.subject().in(texts),
                body,
                clock.instant());
    }

    private OutboxMessage.New message(Order order) {
        var id = UUID.randomUUID().toString();
        var body = JsonMapper.shared()
                .createObjectNode()
                .put("id", id)
                .put("type", order.type())
                .put("subscriber", order.number().toString())
                .put("time", clock.instant().toString());
        new TreeMap<>(order.details()).forEach(body::putPOJO);
        return new OutboxMessage.New(
                OutboxMessage.Channel.WEBHOOK,
                id,
                order.number().toString(),
                order.type(),
                body.toString(),
                clock.instant());
    }

    public long backlog() {
        return messages.count();
    }

    /** The oldest messages whose last attempt failed. */
    public List<OutboxMessage> stuck(Actor actor) {
        actor.requireAdministrator();
        return messages.findByLastErrorNotNullOrderById(Limit.of(200));
    }

    public void retryNow(Actor actor) {
        actor.requireAdministrator();
        messages.makeFailedDue(clock.instant());
    }

    /** For a message that can never be delivered, and holds up those behind it. */
    public void giveUp(Actor actor, long id) {
        actor.requireAdministrator();
        messages.findById(id).ifPresent(message -> {
            messages.delete(message);
            audit.change(actor, Phrase.of("audit.message-dropped", message.subject(), message.recipient()));
        });
    }
}
