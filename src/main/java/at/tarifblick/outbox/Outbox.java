package at.tarifblick.outbox;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.operator.Operator;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.Texts;
import java.time.Clock;
import java.util.List;
import java.util.Map;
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
    private final MailCarrier mail;
    private final WebhookCarrier webhook;
    private final Operator operator;
    private final Audit audit;
    private final Clock clock;

    Outbox(
            OutboxMessages messages,
            MailCarrier mail,
            WebhookCarrier webhook,
            Operator operator,
            Audit audit,
            Clock clock) {
        this.messages = messages;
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
    public void mail(Addressee to, Phrase subject, Phrase text) {
        if (mail.isConfigured() && !to.email().isEmpty()) {
            var texts = Texts.in(to.language());
            var body = String.join(
                    "\n\n",
                    texts.get("mail.greeting", to.name()),
                    text.in(texts),
                    texts.get("mail.closing", operator.name()));
            messages.save(new OutboxMessage(
                    OutboxMessage.Channel.MAIL,
                    UUID.randomUUID().toString(),
                    to.email(),
                    subject.in(texts),
                    body,
                    clock.instant()));
        }
    }

    /** Call it while holding the subscription, which is what puts its orders in order. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void order(SubscriberNumber number, String type, Map<String, ?> details) {
        if (webhook.isConfigured()) {
            var id = UUID.randomUUID().toString();
            var body = JsonMapper.shared()
                    .createObjectNode()
                    .put("id", id)
                    .put("type", type)
                    .put("subscriber", number.toString())
                    .put("time", clock.instant().toString());
            new TreeMap<>(details).forEach(body::putPOJO);
            messages.save(new OutboxMessage(
                    OutboxMessage.Channel.WEBHOOK, id, number.toString(), type, body.toString(), clock.instant()));
        }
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
