package at.tarifblick.corrections;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Subscription;
import at.tarifblick.storage.Columns;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The corrections that wait for an administrator. */
@Repository
class Requests {
    private final JdbcClient jdbc;
    private final Audit audit;
    private final Clock clock;

    Requests(JdbcClient jdbc, Audit audit, Clock clock) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
    }

    /** One that waits already is not added again. */
    void add(Actor actor, Subscription held, Correction.OfLine correction, Phrase said) {
        var json = CorrectionJson.write(correction);
        if (all().stream()
                .noneMatch(other -> other.subscriptionId() == held.id()
                        && CorrectionJson.write(other.correction()).equals(json))) {
            jdbc.sql(
                            "INSERT INTO correction_request (subscription_id, correction, asked_by, asked_at, reason) VALUES (?, ?, ?, ?, ?)")
                    .params(
                            held.id(),
                            json,
                            Columns.fitted(actor.name(), 200),
                            clock.instant().atOffset(ZoneOffset.UTC),
                            Columns.fitted(actor.reason(), Audit.LONGEST_REASON))
                    .update();
            audit.change(actor, held.subject(), Phrase.of("audit.approval-asked", said));
        }
    }

    /** Oldest first. */
    List<Approvals.Request> all() {
        return jdbc.sql(
                        "SELECT id, subscription_id, correction, asked_by, asked_at, reason FROM correction_request ORDER BY id")
                .query((row, index) -> new Approvals.Request(
                        row.getLong(1),
                        row.getLong(2),
                        CorrectionJson.read(row.getString(3)),
                        row.getString(4),
                        row.getObject(5, OffsetDateTime.class).toInstant(),
                        row.getString(6)))
                .list();
    }

    /** Of two who decide at once, only one takes it. */
    Approvals.Request take(long id) {
        return all().stream()
                .filter(request -> request.id() == id)
                .findFirst()
                .filter(request -> jdbc.sql("DELETE FROM correction_request WHERE id = ?")
                                .param(id)
                                .update()
                        == 1)
                .orElseThrow(() -> new Refused("already-decided"));
    }
}
