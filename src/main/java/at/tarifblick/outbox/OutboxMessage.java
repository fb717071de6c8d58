package at.tarifblick.outbox;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.storage.Bulk;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A mail or webhook that has yet to be delivered. */
@Entity
@Table(name = "outbox")
public class OutboxMessage {
    /** A message to be stored. It is inserted by {@link Bulk}, as JPA cannot batch rows whose ids the database gives. */
    record New(Channel channel, String messageId, String recipient, String subject, String body, Instant now) {
        static final Bulk.Table<New> TABLE = new Bulk.Table<>(
                "outbox",
                "channel, message_id, recipient, subject, body, created_at, attempts, next_attempt_at",
                (message, row) -> row.text(message.channel.name())
                        .text(message.messageId)
                        .text(message.recipient)
                        .text(message.subject)
                        .text(message.body)
                        .time(message.now)
                        .number(0)
                        .time(message.now));
    }

    public enum Channel {
        MAIL,
        WEBHOOK
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Enumerated(EnumType.STRING)
    private Channel channel;

    private String messageId;
    private String recipient;
    private String subject;
    private String body;
    private Instant createdAt;
    private int attempts;
    private Instant nextAttemptAt;
    private @Nullable String lastError;

    protected OutboxMessage() {}

    public long id() {
        return id;
    }

    public Channel channel() {
        return channel;
    }

    String messageId() {
        return messageId;
    }

    /** An e-mail address, or the number that a webhook is about. */
    public String recipient() {
        return recipient;
    }

    /** A mail's subject, or a webhook's type. */
    public String subject() {
        return subject;
    }

    /** Not for showing: a mail may hold a sign-in link. */
    String body() {
        return body;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public int attempts() {
        return attempts;
    }

    public Instant nextAttemptAt() {
        return nextAttemptAt;
    }

    public String lastError() {
        return requireNonNullElse(lastError, "");
    }
}
