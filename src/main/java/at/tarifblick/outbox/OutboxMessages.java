package at.tarifblick.outbox;

import static java.time.ZoneOffset.UTC;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The waiting messages. Only a recipient's oldest is sent, which keeps them in order. One that is found behind it is
 * set aside until its turn, so that finding what is due reads the start of an index, however much waits.
 */
@Component
class OutboxMessages {
    private record Place(long id, Lane lane) {}

    private final JdbcClient jdbc;

    OutboxMessages(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** HSQLDB reads in the order of an index only where all its columns are named. */
    Optional<OutboxMessage> due(Lane lane, Instant now) {
        return select(
                        "lane = ? AND behind = FALSE AND next_attempt_at <= ? ORDER BY lane, behind, next_attempt_at, id LIMIT 1",
                        lane.name(),
                        now.atOffset(UTC))
                .stream()
                .findFirst();
    }

    /** Whether the caller may now send it. Of several nodes, one may. */
    boolean claim(OutboxMessage message, Instant until) {
        var earlier = sequenceOf(message).stream()
                .filter(place -> place.id() < message.id())
                .toList();
        if (!earlier.isEmpty()) {
            setAside(message, earlier);
            return false;
        }
        return update(
                "UPDATE outbox SET attempts = attempts + 1, claimed = TRUE, next_attempt_at = ? WHERE id = ? AND attempts = ?",
                until.atOffset(UTC),
                message.id(),
                message.attempts());
    }

    private void setAside(OutboxMessage message, List<Place> earlier) {
        // Holding the first makes sure that whoever removes it finds this one set aside, and lets it go on.
        if (bringForward(earlier.getFirst())) {
            if (message.lane().isUrgent()) {
                earlier.stream()
                        .filter(place -> !place.lane().isUrgent())
                        .forEach(place -> update(
                                "UPDATE outbox SET lane = ? WHERE id = ?",
                                message.lane().name(),
                                place.id()));
            }
            update("UPDATE outbox SET behind = TRUE WHERE id = ?", message.id());
        }
    }

    /** Lets the recipient's next message go on. Returns whether this one was still there. */
    boolean remove(OutboxMessage message) {
        if (!update("DELETE FROM outbox WHERE id = ?", message.id())) {
            return false;
        }
        for (var next : sequenceOf(message)) {
            if (bringForward(next)) {
                break;
            }
        }
        return true;
    }

    /** Takes the message as it was read before its claim, and leaves alone one that was claimed again since. */
    void failed(OutboxMessage message, String error, Instant next) {
        update(
                "UPDATE outbox SET claimed = FALSE, last_error = ?, next_attempt_at = ? WHERE id = ? AND attempts = ?",
                error,
                next.atOffset(UTC),
                message.id(),
                message.attempts() + 1);
    }

    /** Keeps senders away from it until the transaction ends, unless one is at it. */
    boolean holdUnlessBeingSent(long id, Instant now) {
        return update(
                "UPDATE outbox SET claimed = FALSE WHERE id = ? AND (claimed = FALSE OR next_attempt_at <= ?)",
                id,
                now.atOffset(UTC));
    }

    void makeFailedDue(Instant now) {
        update(
                "UPDATE outbox SET next_attempt_at = ? WHERE last_error IS NOT NULL AND claimed = FALSE",
                now.atOffset(UTC));
    }

    void makeDue(OutboxMessage message, Instant now) {
        update(
                "UPDATE outbox SET next_attempt_at = ? WHERE id = ? AND claimed = FALSE",
                now.atOffset(UTC),
                message.id());
    }

    Optional<OutboxMessage> find(long id) {
        return select("id = ?", id).stream().findFirst();
    }

    Optional<OutboxMessage> withMessageId(String messageId) {
        return select("message_id = ?", messageId).stream().findFirst();
    }

    /** It counts as an attempt, so that a sender who has just read the old text fails to claim it. */
    void rewrite(long id, OutboxMessage.New content) {
        update(
                "UPDATE outbox SET subject = ?, body = ?, layout = ?, attempts = attempts + 1 WHERE id = ?",
                content.subject(),
                content.body(),
                content.layout(),
                id);
    }

    List<OutboxMessage> ordersFor(String recipient) {
        return select("channel = 'WEBHOOK' AND recipient = ?", recipient).stream()
                .filter(message -> message.lane().carriesOrders())
                .sorted(Comparator.comparingLong(OutboxMessage::id))
                .toList();
    }

    /** Orders first, so that failing notices cannot hide them. */
    List<OutboxMessage> failing(int most) {
        return select("last_error IS NOT NULL ORDER BY CASE lane WHEN 'ORDER' THEN 0 ELSE 1 END, id LIMIT " + most);
    }

    List<OutboxMessage> mailBefore(Instant written) {
        return select("channel = 'MAIL' AND created_at < ? LIMIT 5000", written.atOffset(UTC));
    }

    long count() {
        return jdbc.sql("SELECT COUNT(*) FROM outbox").query(Long.class).single();
    }

    long count(Lane lane) {
        return jdbc.sql("SELECT COUNT(*) FROM outbox WHERE lane = ?")
                .param(lane.name())
                .query(Long.class)
                .single();
    }

    private boolean bringForward(Place place) {
        return update("UPDATE outbox SET behind = FALSE WHERE id = ?", place.id());
    }

    /** Sorted here, as ORDER BY id may tempt PostgreSQL to walk the whole table by its key. */
    private List<Place> sequenceOf(OutboxMessage message) {
        return jdbc
                .sql("SELECT id, lane FROM outbox WHERE channel = ? AND recipient = ?")
                .params(message.channel().name(), message.recipient())
                .query((row, index) -> new Place(row.getLong(1), Lane.valueOf(row.getString(2))))
                .list()
                .stream()
                .filter(place -> place.lane().keepsOrderWith(message.lane()))
                .sorted(Comparator.comparingLong(Place::id))
                .toList();
    }

    private List<OutboxMessage> select(String condition, Object... values) {
        return jdbc.sql("SELECT * FROM outbox WHERE " + condition)
                .params(values)
                .query((row, index) -> new OutboxMessage(row))
                .list();
    }

    private boolean update(String sql, Object... values) {
        return jdbc.sql(sql).params(values).update() > 0;
    }
}
