package at.tarifblick.notice;

import at.tarifblick.notice.NoticeDelivery.LetterState;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Enclosures;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Bulk;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps each {@link NoticeDelivery}. Its text stays with the notice in the inbox. */
@Component
class DeliveryStore {
    private static final String HAS_ADDRESS = "c.street NOT IN ('', '-') AND c.city NOT IN ('', '-')";
    private static final String DELIVERIES = " FROM notice_delivery d JOIN customer c ON c.id = d.customer_id";

    /** Which letters a query means. */
    enum Pile {
        TO_PRINT("d.letter = 'WAITING' AND " + HAS_ADDRESS),
        WITHOUT_ADDRESS("d.letter = 'WAITING' AND NOT (" + HAS_ADDRESS + ")"),
        PRINTED("d.letter = 'PRINTED'"),
        SPOILED("d.spoiled = TRUE"),
        INVOICES("d.letter IN ('WAITING', 'PRINTED') AND d.enclosure_kind = 'INVOICE' AND d.enclosure <> 0");

        private final String condition;

        Pile(String condition) {
            this.condition = condition;
        }
    }

    private static final Bulk.Table<NoticeDelivery> TABLE = new Bulk.Table<>(
            "notice_delivery",
            "customer_id, subscription_id, occasion, enclosure_kind, enclosure, mail_id, letter, spoiled, dated_on",
            (delivery, row) -> row.number(delivery.content().customerId())
                    .number(delivery.content().subscriptionId())
                    .text(delivery.content().occasion())
                    .text(delivery.content().enclosureKind().name())
                    .number(delivery.content().enclosure())
                    .text(delivery.mailId())
                    .text(delivery.letter().name())
                    .flag(false)
                    .day(delivery.datedOn()));

    private final JdbcClient jdbc;
    private final Bulk bulk;

    DeliveryStore(JdbcClient jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    void add(List<NoticeDelivery> deliveries) {
        bulk.insert(TABLE, deliveries);
    }

    List<NoticeDelivery> ofCustomer(long customerId) {
        return select("d.customer_id = ? ORDER BY d.id", customerId);
    }

    Optional<NoticeDelivery> find(long customerId, String occasion) {
        return select(
                        "d.customer_id = ? AND d.occasion = ? AND d.letter <> 'WITHDRAWN' ORDER BY d.id DESC",
                        customerId,
                        occasion)
                .stream()
                .findFirst();
    }

    List<NoticeDelivery> oldest(Pile pile, int most) {
        return select(pile.condition + " ORDER BY d.id LIMIT " + most);
    }

    long count(Pile pile) {
        return jdbc.sql("SELECT COUNT(*)" + DELIVERIES + " WHERE " + pile.condition)
                .query(Long.class)
                .single();
    }

    long countCustomers(Pile pile) {
        return jdbc.sql("SELECT COUNT(DISTINCT d.customer_id)" + DELIVERIES + " WHERE " + pile.condition)
                .query(Long.class)
                .single();
    }

    /** Returns false where the letter has left the state in which it was read. */
    boolean move(NoticeDelivery delivery, LetterState to) {
        return update(
                "letter = ? WHERE id = ? AND letter = ?",
                to.name(),
                delivery.id(),
                delivery.letter().name());
    }

    /** Takes a letter out of the printout, if it is in it, and notes that its sheet must not be posted. */
    void spoil(NoticeDelivery delivery) {
        update("letter = 'WAITING', spoiled = TRUE WHERE id = ? AND letter = 'PRINTED'", delivery.id());
    }

    void forgetSpoiled() {
        update("spoiled = FALSE WHERE spoiled = TRUE");
    }

    void withdraw(NoticeDelivery delivery) {
        update("letter = 'WITHDRAWN' WHERE id = ? AND (letter = 'WAITING' OR sent_on IS NULL)", delivery.id());
    }

    void markSent(NoticeDelivery delivery, LocalDate day) {
        update("sent_on = ? WHERE id = ? AND sent_on IS NULL", day, delivery.id());
    }

    void mailBegun(NoticeDelivery delivery, String mailId) {
        update("mail_id = ? WHERE id = ?", mailId, delivery.id());
    }

    void mailDelivered(String mailId, LocalDate day) {
        update("sent_on = ? WHERE mail_id = ? AND sent_on IS NULL", day, mailId);
        update("mail_id = '' WHERE mail_id = ?", mailId);
    }

    void mailGivenUp(String mailId) {
        update("letter = 'WAITING' WHERE mail_id = ? AND letter = 'NONE'", mailId);
        update("mail_id = '' WHERE mail_id = ?", mailId);
    }

    void reword(NoticeDelivery delivery, NoticeContent content, LocalDate day) {
        update("dated_on = ? WHERE id = ?", day, delivery.id());
        jdbc.sql(
                        "UPDATE notice SET title_german = ?, title_english = ?, body_german = ?, body_english = ? WHERE subscription_id = ? AND occasion = ?")
                .params(
                        content.title().german(),
                        content.title().english(),
                        content.body().german(),
                        content.body().english(),
                        content.subscriptionId(),
                        content.occasion())
                .update();
    }

    private boolean update(String assignments, Object... values) {
        return jdbc.sql("UPDATE notice_delivery SET " + assignments)
                        .params(values)
                        .update()
                > 0;
    }

    private List<NoticeDelivery> select(String condition, Object... values) {
        return jdbc.sql(
                        "SELECT d.*, s.subscriber, n.topic, n.title_german, n.title_english, n.body_german, n.body_english"
                                + DELIVERIES
                                + " JOIN subscription s ON s.id = d.subscription_id"
                                + " JOIN notice n ON n.subscription_id = d.subscription_id AND n.occasion = d.occasion WHERE "
                                + condition)
                .params(values)
                .query((row, index) -> new NoticeDelivery(
                        row.getLong("id"),
                        new NoticeContent(
                                row.getLong("customer_id"),
                                row.getLong("subscription_id"),
                                new SubscriberNumber(row.getLong("subscriber")),
                                row.getString("occasion"),
                                Message.Topic.valueOf(row.getString("topic")),
                                new Label(row.getString("title_german"), row.getString("title_english")),
                                new Label(row.getString("body_german"), row.getString("body_english")),
                                Enclosures.Kind.valueOf(row.getString("enclosure_kind")),
                                row.getLong("enclosure")),
                        row.getString("mail_id"),
                        LetterState.valueOf(row.getString("letter")),
                        row.getObject("dated_on", LocalDate.class),
                        row.getObject("sent_on", LocalDate.class)))
                .list();
    }
}
