package at.tarifblick.notice;

import at.tarifblick.access.Actor;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.storage.Slice;
import at.tarifblick.wording.Phrase;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.data.domain.PageRequest;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Sends each notice once, and shows the inbox. */
@Service
@Transactional
public class Notices {
    private static final int PAGE = 30;

    private final NoticeRows rows;
    private final Outbox outbox;
    private final PortalAddress portal;
    private final Clock clock;

    Notices(NoticeRows rows, Outbox outbox, PortalAddress portal, Clock clock) {
        this.rows = rows;
        this.outbox = outbox;
        this.portal = portal;
        this.clock = clock;
    }

    /** Call it while holding the subscription. The recipient is looked up only if something is new. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void send(long subscriptionId, List<Message> messages, Supplier<Recipient> recipient) {
        if (!messages.isEmpty()) {
            var sent = rows.sentAmong(
                    subscriptionId, messages.stream().map(Message::occasion).toList());
            messages.stream()
                    .filter(message -> !sent.contains(message.occasion()))
                    .forEach(message -> send(recipient.get(), message));
        }
    }

    private void send(Recipient to, Message message) {
        var notice = rows.save(new Notice(to, message, clock.instant()));
        var link = portal.of(message.topic().path(to.subscriptionId()));
        outbox.mail(to.addressee(), message.title(), Phrase.of("mail.notice", to.number(), message.body(), link));
        var language = to.addressee().language();
        outbox.order(
                to.number(),
                "notice",
                Map.of(
                        "language",
                        language.code(),
                        "title",
                        notice.title().in(language.locale()),
                        "text",
                        notice.body().in(language.locale()),
                        "link",
                        link));
    }

    /** Newest first, for all the customer's numbers. */
    public Slice<Notice> inbox(Actor actor, long customerId, int page) {
        actor.requireAccessTo(customerId);
        return Slice.of(rows.findByCustomerIdOrderByIdDesc(customerId, PageRequest.of(page, PAGE)));
    }

    public List<Notice> newest(Actor actor, long customerId, int most) {
        actor.requireAccessTo(customerId);
        return rows.findByCustomerIdOrderByIdDesc(customerId, PageRequest.ofSize(most))
                .getContent();
    }

    public long unseen(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return rows.countByCustomerIdAndSeenFalse(customerId);
    }

    public void markSeen(Actor actor, long customerId, long newestId) {
        actor.requireToBe(customerId);
        rows.markSeen(customerId, newestId);
    }
}
