package at.tarifblick.notice;

import at.tarifblick.rating.tariff.Label;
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

    Notice(Recipient recipient, Message message, Instant now) {
        customerId = recipient.customerId();
        subscriptionId = recipient.subscriptionId();
        occasion = message.occasion();
        sentAt = now;
        topic = message.topic();
        urgency = message.urgency();
        var title = message.title().label();
        var body = message.body().label();
        titleGerman = title.german();
        titleEnglish = title.english();
        bodyGerman = body.german();
        bodyEnglish = body.english();
    }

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
