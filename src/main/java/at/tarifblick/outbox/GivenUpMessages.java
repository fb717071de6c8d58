package at.tarifblick.outbox;

import static java.time.ZoneOffset.UTC;

import at.tarifblick.outbox.OutboxMessage.Channel;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What was given up. An order about a restriction stays here until the network confirms a later one about it. */
@Component
class GivenUpMessages {
    private static final String IS_ORDER = "(topic <> '' OR body <> '')";

    private final JdbcClient jdbc;

    GivenUpMessages(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Only an order keeps its body. A mail's may hold a sign-in link. */
    void add(OutboxMessage message, String error, Instant now) {
        var topic = message.topic();
        supersede(message);
        jdbc.sql(
                        "INSERT INTO outbox_given_up (channel, message_id, recipient, subject, topic, body, given_up_at, last_error)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        message.channel().name(),
                        message.content().messageId(),
                        message.recipient(),
                        message.subject(),
                        topic,
                        message.lane().carriesOrders() ? message.content().body() : "",
                        now.atOffset(UTC),
                        error)
                .update();
    }

    void supersede(OutboxMessage later) {
        var topic = later.topic();
        if (!topic.isEmpty()) {
            jdbc.sql("DELETE FROM outbox_given_up WHERE recipient = ? AND topic = ?")
                    .params(later.recipient(), topic)
                    .update();
        }
    }

    /** Takes out the orders that cannot be made anew from the line's state. They keep their id, so that a network that has one drops it. */
    List<OutboxMessage.New> takeBack(String recipient, Instant now) {
        var kept = jdbc.sql(
                        "SELECT message_id, subject, body FROM outbox_given_up WHERE recipient = ? AND topic = '' AND body <> '' ORDER BY id")
                .param(recipient)
                .query((row, index) -> new OutboxMessage.New(
                        Lane.ORDER, row.getString(1), recipient, row.getString(2), row.getString(3), now))
                .list();
        kept.forEach(order -> jdbc.sql("DELETE FROM outbox_given_up WHERE recipient = ? AND message_id = ?")
                .params(recipient, order.messageId())
                .update());
        return kept;
    }

    List<GivenUp> ordersFor(String recipient) {
        return select("WHERE recipient = ? AND " + IS_ORDER, recipient);
    }

    /** Orders first, and then the newest. */
    List<GivenUp> first(int most) {
        return select("ORDER BY CASE WHEN " + IS_ORDER + " THEN 0 ELSE 1 END, id DESC LIMIT " + most);
    }

    long count(boolean orders) {
        return jdbc.sql("SELECT COUNT(*) FROM outbox_given_up WHERE " + (orders ? "" : "NOT ") + IS_ORDER)
                .query(Long.class)
                .single();
    }

    void forgetBefore(Instant time) {
        jdbc.sql("DELETE FROM outbox_given_up WHERE topic = '' AND given_up_at < ?")
                .param(time.atOffset(UTC))
                .update();
    }

    private List<GivenUp> select(String rest, Object... values) {
        return jdbc.sql("SELECT channel, recipient, subject, topic, given_up_at, last_error, body FROM outbox_given_up "
                        + rest)
                .params(values)
                .query((row, index) -> new GivenUp(
                        Channel.valueOf(row.getString(1)),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        Descriptions.of(
                                Channel.valueOf(row.getString(1)),
                                row.getString(3),
                                row.getString(4),
                                row.getString(7)),
                        row.getObject(5, OffsetDateTime.class).toInstant(),
                        row.getString(6)))
                .list();
    }
}
