package at.tarifblick.audit;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Columns;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One line of the audit. */
@Entity
@Immutable
public class AuditEntry {
    public enum Kind {
        CHANGE,
        /** Staff opened a customer's account. */
        ACCESS,
        /** A note by staff for staff. */
        NOTE
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private Instant happenedAt;

    @Enumerated(EnumType.STRING)
    private Kind kind;

    private String actorName;

    @Enumerated(EnumType.STRING)
    private Role actorRole;

    @Nullable
    Long customerId;

    private String subject;
    private String german;
    private String english;
    private String reason;

    protected AuditEntry() {}

    AuditEntry(Instant at, Kind kind, Actor actor, Audit.@Nullable Subject subject, Label text) {
        happenedAt = at;
        this.kind = kind;
        actorName = actor.name();
        actorRole = actor.role();
        customerId = subject == null ? null : subject.customerId();
        this.subject = subject == null ? "" : subject.description();
        german = Columns.fitted(text.german(), 4000);
        english = Columns.fitted(text.english(), 4000);
        reason = actor.reason();
    }

    public Instant at() {
        return happenedAt;
    }

    public Kind kind() {
        return kind;
    }

    public String actorName() {
        return actorName;
    }

    public Role actorRole() {
        return actorRole;
    }

    public String subject() {
        return subject;
    }

    public Label text() {
        return new Label(german, english);
    }

    public String reason() {
        return reason;
    }
}
