package at.tarifblick.notice;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.notice.NoticeDelivery.LetterState;
import at.tarifblick.outbox.Addressee;
import at.tarifblick.outbox.Mail;
import at.tarifblick.outbox.MailEnded;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Follows each notice that its customer must get until it is sent. It becomes a letter in the {@link PostQueue} where the
 * customer has chosen paper, where no mail can reach them, and when its mail is given up.
 */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class NoticeDeliveries {
    /** A new notice, with the id of its mail if it has one. */
    record Begun(NoticeContent content, String mailId) {}

    private final DeliveryStore store;
    private final NoticeMails mails;
    private final Outbox outbox;
    private final Directory directory;
    private final Clock clock;

    NoticeDeliveries(DeliveryStore store, NoticeMails mails, Outbox outbox, @Lazy Directory directory, Clock clock) {
        this.store = store;
        this.mails = mails;
        this.outbox = outbox;
        this.directory = directory;
        this.clock = clock;
    }

    /** Absent for a notice that was withdrawn, and for one from before deliveries were recorded. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Optional<NoticeDelivery> of(Actor actor, long customerId, String occasion) {
        actor.requireAccessTo(customerId);
        return store.find(customerId, occasion);
    }

    @Transactional(propagation = Propagation.SUPPORTS)
    public List<NoticeDelivery> ofCustomer(Actor actor, long customerId) {
        actor.requireAccessTo(customerId);
        return store.ofCustomer(customerId);
    }

    /** Gives a notice that is not sent yet today's date and the text of a newer message with the same occasion. */
    public void reword(long customerId, Message newer) {
        store.find(customerId, newer.occasion())
                .filter(delivery -> !delivery.isSent())
                .ifPresent(delivery -> {
                    var was = delivery.content();
                    var now = NoticeContent.of(customerId, was.subscriptionId(), was.number(), newer);
                    if ((!now.equals(was) || delivery.datedOn().isBefore(today()))
                            && (delivery.mailId().isEmpty() || outbox.rewrite(mail(delivery.mailId(), now)))) {
                        store.spoil(delivery);
                        store.reword(delivery, now, today());
                    }
                });
    }

    /** Stops what has not left yet of a notice that is no longer true. The inbox keeps it. */
    public void withdraw(long customerId, String occasion) {
        store.find(customerId, occasion).ifPresent(delivery -> {
            if (!delivery.mailId().isEmpty()) {
                outbox.recall(delivery.mailId());
            }
            store.spoil(delivery);
            store.withdraw(delivery);
        });
    }

    /** After a change of name or postal address, the customer's printed letters have to be printed again. */
    public void readdress(long customerId) {
        store.ofCustomer(customerId).stream()
                .filter(NoticeDelivery::isInPostQueue)
                .forEach(store::spoil);
    }

    /** After a new e-mail address or the end of paper, the customer's waiting letters go by mail if they can. */
    public void preferMail(long customerId) {
        boolean reached = mailReaches(addressee(customerId));
        boolean paper = !directory.wantingPaper(Set.of(customerId)).isEmpty();
        for (var delivery : store.ofCustomer(customerId)) {
            if (reached && delivery.letter() == LetterState.WAITING) {
                if (delivery.dependsOnPost()) {
                    var mail = mail(UUID.randomUUID().toString(), delivery.content());
                    outbox.announce(List.of(mail), List.of());
                    store.mailBegun(delivery, mail.id());
                }
                if (!paper) {
                    store.move(delivery, LetterState.NONE);
                }
            }
        }
    }

    boolean mailReaches(Addressee to) {
        return !to.email().isEmpty() && outbox.sendsMail();
    }

    void begin(List<Begun> notices) {
        if (notices.isEmpty()) {
            return;
        }
        var paper = directory.wantingPaper(
                notices.stream().map(notice -> notice.content().customerId()).collect(Collectors.toSet()));
        store.add(notices.stream()
                .map(notice -> new NoticeDelivery(
                        0,
                        notice.content(),
                        notice.mailId(),
                        notice.mailId().isEmpty()
                                        || paper.contains(notice.content().customerId())
                                ? LetterState.WAITING
                                : LetterState.NONE,
                        today(),
                        null))
                .toList());
    }

    @EventListener
    void note(MailEnded mail) {
        if (mail.delivered()) {
            store.mailDelivered(mail.id(), today());
        } else {
            store.mailGivenUp(mail.id());
        }
    }

    private Mail mail(String id, NoticeContent content) {
        long customerId = content.customerId();
        return mails.of(
                id,
                addressee(customerId),
                !directory.withAccess(Set.of(customerId)).isEmpty(),
                content);
    }

    private Addressee addressee(long customerId) {
        return requireNonNull(directory.addressees(Set.of(customerId)).get(customerId));
    }

    private LocalDate today() {
        return BillingTime.day(clock.instant());
    }
}
