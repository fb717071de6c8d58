package at.tarifblick.selfservice;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Message;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes customers' messages to the hotline, and one answer to each. Every change holds the customer's lines. */
@Service
@Transactional
public class Enquiries {
    public static final int LONGEST_TEXT = 2000;
    public static final int MOST_OPEN = 3;
    private static final int QUEUE_SHOWN = 100;
    private static final String SELECT =
            "SELECT id, customer_id, subscription_id, asked_ms, question, answered_ms, answer, answer_read FROM enquiry ";

    private final JdbcClient jdbc;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Audit audit;
    private final Clock clock;

    Enquiries(JdbcClient jdbc, Subscriptions subscriptions, Customers customers, Audit audit, Clock clock) {
        this.jdbc = jdbc;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.audit = audit;
        this.clock = clock;
    }

    /** A text that already waits for its answer is not taken a second time. */
    public void write(Actor actor, long subscriptionId, String text) {
        var line = subscriptions.get(actor, subscriptionId);
        actor.requireToBe(line.customerId());
        var question = Refused.unlessWritten(text, LONGEST_TEXT);
        subscriptions.holdAllOf(line.customerId());
        var open = ofCustomer(actor, line.customerId()).stream()
                .filter(enquiry -> enquiry.answer().isEmpty())
                .toList();
        if (open.stream().anyMatch(enquiry -> enquiry.question().equals(question))) {
            return;
        }
        if (open.size() >= MOST_OPEN) {
            throw new Refused("enquiries-open", MOST_OPEN);
        }
        jdbc.sql(
                        "INSERT INTO enquiry (customer_id, subscription_id, asked_ms, question, answered_ms, answer, answer_read) VALUES (?, ?, ?, ?, 0, '', FALSE)")
                .params(line.customerId(), line.id(), clock.millis(), question)
                .update();
        audit.change(actor, line.subject(), Phrase.of("audit.enquiry"));
    }

    /** Of two who answer at once, the second is refused and told what the first wrote. */
    public void answer(Actor actor, long id, String text) {
        actor.requireStaff();
        var answer = Refused.unlessWritten(text, LONGEST_TEXT);
        subscriptions.holdAllOf(get(id).customerId());
        var enquiry = get(id);
        enquiry.answer().ifPresent(given -> {
            throw new Refused("enquiry-answered", given.text());
        });
        jdbc.sql("UPDATE enquiry SET answered_ms = ?, answer = ? WHERE id = ?")
                .params(clock.millis(), answer, id)
                .update();
        var line = subscriptions.sameLineIn(
                subscriptions.get(actor, enquiry.subscriptionId()), BillingTime.month(clock.instant()));
        audit.change(actor.because(answer), line.subject(), Phrase.of("audit.enquiry-answered", enquiry.askedAt()));
        // Someone else may use the phone, so the SMS has neither text.
        customers.tell(
                line,
                List.of(Message.of(
                                "enquiry:" + id,
                                Message.Topic.ENQUIRIES,
                                Message.Urgency.INFORMATION,
                                "enquiry-answered",
                                BillingTime.day(enquiry.askedAt()))
                        .withDetails(texts -> answer)));
    }

    /** Only the answers that were shown, so that one that came meanwhile stays unread. */
    public void markRead(Actor actor, List<Enquiry> shown) {
        for (var enquiry : shown) {
            actor.requireToBe(enquiry.customerId());
            if (enquiry.hasUnreadAnswer()) {
                jdbc.sql("UPDATE enquiry SET answer_read = TRUE WHERE id = ? AND customer_id = ?")
                        .params(enquiry.id(), actor.customerId())
                        .update();
            }
        }
    }

    /** Newest first. */
    public List<Enquiry> ofCustomer(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return jdbc.sql(SELECT + "WHERE customer_id = ? ORDER BY id DESC")
                .param(customerId)
                .query(Enquiries::read)
                .list();
    }

    /** The oldest of those that wait for an answer. */
    public List<Enquiry> queue(Actor actor) {
        actor.requireStaff();
        return jdbc.sql(SELECT + "WHERE answered_ms = 0 ORDER BY id FETCH FIRST " + QUEUE_SHOWN + " ROWS ONLY")
                .query(Enquiries::read)
                .list();
    }

    public long countOpen(Actor actor) {
        actor.requireStaff();
        return jdbc.sql("SELECT COUNT(*) FROM enquiry WHERE answered_ms = 0")
                .query(Long.class)
                .single();
    }

    private Enquiry get(long id) {
        return jdbc.sql(SELECT + "WHERE id = ?")
                .param(id)
                .query(Enquiries::read)
                .optional()
                .orElseThrow(Unavailable::new);
    }

    private static Enquiry read(ResultSet row, int index) throws SQLException {
        long answered = row.getLong("answered_ms");
        return new Enquiry(
                row.getLong("id"),
                row.getLong("customer_id"),
                row.getLong("subscription_id"),
                Instant.ofEpochMilli(row.getLong("asked_ms")),
                row.getString("question"),
                answered == 0
                        ? Optional.empty()
                        : Optional.of(new Enquiry.Answer(
                                Instant.ofEpochMilli(answered),
                                row.getString("answer"),
                                row.getBoolean("answer_read"))));
    }
}
