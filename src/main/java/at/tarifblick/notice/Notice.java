package at.tarifblick.notice;

import at.tarifblick.rating.tariff.Label;
import at.tarifblick.storage.Bulk;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/** A notice in a subscriber's inbox. It keeps both languages, so that it follows a change of language. */
@Entity
public class Notice {
    /** A notice to be stored. It is inserted by {@link Bulk}, as JPA cannot batch rows whose ids the database gives. */
    record New(Due about, Message message, NoticeContent content, Instant now) {
        static final Bulk.Table<New> TABLE = new Bulk.Table<>(
                "notice",
                "customer_id, subscription_id, occasion, sent_at, topic, urgency, title_german, title_english, body_german, body_english, seen",
                (notice, row) -> row.number(notice.about.customerId())
                        .number(notice.about.subscriptionId())
                        .text(notice.message.occasion())
                        .time(notice.now)
                        .text(notice.message.topic().name())
                        .text(notice.message.urgency().name())
                        .text(notice.content.title().german())
                        .text(notice.content.title().english())
                        .text(notice.content.body().german())
                        .text(notice.content.body().english())
                        .flag(false));
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    long customerId;
    private long subscriptionId;
    private String occasion;
    private Instant sentAt;

    @Enumerated(EnumType.STRING)
    private Message.Topic topic;

    @Enumerated(EnumType.STRING)
    private Message.Urgency urgency;

    private String titleGerman;
    private String titleEnglish;
    private String bodyGerman;
    private String bodyEnglish;
    private boolean seen;

    protected Notice() {}

    public long id() {
        return id;
    }

    public long subscriptionId() {
        return subscriptionId;
    }

    public String occasion() {
        return occasion;
    }

    public Instant sentAt() {
        return sentAt;
    }

    public Message.Topic topic() {
        return topic;
    }

    public Message.Urgency urgency() {
        return urgency;
    }

    public Label title() {
        return new Label(titleGerman, titleEnglish);
    }

    public Label body() {
        return new Label(bodyGerman, bodyEnglish);
    }

    public boolean isSeen() {
        return seen;
    }
}
