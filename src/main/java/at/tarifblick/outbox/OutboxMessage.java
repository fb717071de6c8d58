package at.tarifblick.outbox;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.storage.Bulk;
import at.tarifblick.wording.Phrase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;

/** A mail or webhook that has yet to be delivered, as it stood when read. */
public final class OutboxMessage {
    /** Its layout is a stored {@link MailLayout}, or empty. */
    record New(
            Lane lane,
            String messageId,
            String recipient,
            String subject,
            String body,
            Instant now,
            long enclosure,
            Enclosures.Kind enclosureKind,
            String layout) {
        New(Lane lane, String messageId, String recipient, String subject, String body, Instant now) {
            this(lane, messageId, recipient, subject, body, now, 0, Enclosures.Kind.INVOICE, "");
        }

        static final Bulk.Table<New> TABLE = new Bulk.Table<>(
                "outbox",
                "channel, lane, message_id, recipient, subject, body, created_at, attempts, next_attempt_at, enclosure, enclosure_kind, layout",
                (message, row) -> row.text(message.lane.channel().name())
                        .text(message.lane.name())
                        .text(message.messageId)
                        .text(message.recipient)
                        .text(message.subject)
                        .text(message.body)
                        .time(message.now)
                        .number(0)
                        .time(message.now)
                        .number(message.enclosure)
                        .text(message.enclosureKind.name())
                        .text(message.layout));
    }

    public enum Channel {
        MAIL,
        WEBHOOK
    }

    private final long id;
    private final New content;
    private final int attempts;
    private final Instant nextAttemptAt;
    private final String lastError;

    OutboxMessage(ResultSet row) throws SQLException {
        id = row.getLong("id");
        content = new New(
                Lane.valueOf(row.getString("lane")),
                row.getString("message_id"),
                row.getString("recipient"),
                row.getString("subject"),
                row.getString("body"),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                row.getLong("enclosure"),
                Enclosures.Kind.valueOf(row.getString("enclosure_kind")),
                row.getString("layout"));
        attempts = row.getInt("attempts");
        nextAttemptAt = row.getObject("next_attempt_at", OffsetDateTime.class).toInstant();
        lastError = requireNonNullElse(row.getString("last_error"), "");
    }

    public long id() {
        return id;
    }

    public Channel channel() {
        return lane().channel();
    }

    Lane lane() {
        return content.lane();
    }

    /** Not for showing: a mail may hold a sign-in link. */
    New content() {
        return content;
    }

    /** See {@link Order#topicOf}. */
    String topic() {
        return lane().carriesOrders() ? Order.topicOf(content.body()) : "";
    }

    /** An e-mail address, or the number that a webhook is about. */
    public String recipient() {
        return content.recipient();
    }

    /** Of a webhook. */
    SubscriberNumber number() {
        return new SubscriberNumber(Long.parseLong(recipient()));
    }

    /** A mail's subject, or a webhook's type. */
    public String subject() {
        return content.subject();
    }

    public Phrase description() {
        return Descriptions.of(channel(), subject(), topic(), content.body());
    }

    public Instant createdAt() {
        return content.now();
    }

    public int attempts() {
        return attempts;
    }

    public Instant nextAttemptAt() {
        return nextAttemptAt;
    }

    public String lastError() {
        return lastError;
    }
}
