package at.tarifblick.audit;

import at.tarifblick.access.Actor;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes what {@link Audit#change} does, for many customers at once. */
@Service
public class BulkAudit {
    public record Change(Audit.Subject subject, Phrase what) {}

    private final Bulk bulk;
    private final Clock clock;

    BulkAudit(Bulk bulk, Clock clock) {
        this.bulk = bulk;
        this.clock = clock;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void changes(Actor actor, List<Change> changes) {
        Audit.requireReasonOfStaff(actor);
        Audit.requireReasonToFit(actor);
        var now = clock.instant();
        bulk.insert(
                new Bulk.Table<Change>(
                        "audit_entry",
                        "happened_at, kind, actor_name, actor_role, customer_id, subject, german, english, reason",
                        (change, row) -> {
                            var text = change.what().label();
                            row.time(now)
                                    .text(AuditEntry.Kind.CHANGE.name())
                                    .text(actor.name())
                                    .text(actor.role().name())
                                    .number(change.subject().customerId())
                                    .text(change.subject().description())
                                    .text(Columns.fitted(text.german(), 4000))
                                    .text(Columns.fitted(text.english(), 4000))
                                    .text(actor.reason());
                        }),
                changes);
    }
}
