package at.tarifblick.notice;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Mail;
import at.tarifblick.outbox.Order;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Slice;
import at.tarifblick.wording.Texts;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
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
    private final Bulk bulk;
    private final Outbox outbox;
    private final NoticeMails noticeMails;
    private final NoticeDeliveries deliveries;
    private final PortalAddress portal;
    private final Clock clock;

    Notices(
            NoticeRows rows,
            Bulk bulk,
            Outbox outbox,
            NoticeMails noticeMails,
            NoticeDeliveries deliveries,
            PortalAddress portal,
            Clock clock) {
        this.rows = rows;
        this.bulk = bulk;
        this.outbox = outbox;
        this.noticeMails = noticeMails;
        this.deliveries = deliveries;
        this.portal = portal;
        this.clock = clock;
    }

    /** Call it while holding the subscriptions. Customers and lines are looked up only where something is new. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void send(List<Due> due, Directory directory) {
        var notices = notYetSent(
                due.stream().filter(each -> !each.messages().isEmpty()).toList());
        if (notices.isEmpty()) {
            return;
        }
        var byCustomer = directory.addressees(
                notices.stream().map(notice -> notice.about().customerId()).collect(Collectors.toSet()));
        var inService = directory.inService(
                notices.stream().map(notice -> notice.about().subscriptionId()).collect(Collectors.toSet()));
        var withAccess = directory.withAccess(byCustomer.keySet());
        var mails = new LinkedHashMap<String, Mail>();
        var shared = SharedMails.ofThisChange();

        var orders = new ArrayList<Order>();
        var mustArrive = new ArrayList<NoticeDeliveries.Begun>();
        for (var notice : notices) {
            var to = requireNonNull(byCustomer.get(notice.about().customerId()));
            var number = notice.about().number();
            var link = portal.of(notice.message().topic().path(notice.about().subscriptionId()));
            var title = notice.content().title().in(to.language().locale());
            boolean mailed = notice.message().mailed() && deliveries.mailReaches(to);
            boolean hasAccess = withAccess.contains(notice.about().customerId());
            if (notice.message().mustArrive()) {
                // It has a mail to itself, which can be reworded, recalled or turned into a letter.
                var mailId = mailed ? UUID.randomUUID().toString() : "";
                if (mailed) {
                    mails.put(mailId, noticeMails.of(mailId, to, hasAccess, notice.content()));
                }
                mustArrive.add(new NoticeDeliveries.Begun(notice.content(), mailId));
            } else if (mailed) {
                var mail = shared.add(notice);
                mails.put(mail.id(), noticeMails.of(mail.id(), to, hasAccess, mail.contents()));
            }
            if (!notice.message().texted()) {
                continue;
            }
            var details = Map.of(
                    "language",
                    to.language().code(),
                    "title",
                    title,
                    "text",
                    notice.message().body().in(Texts.in(to.language())),
                    "link",
                    link);
            // A number that is out of service may be a stranger's by now.
            if (inService.contains(notice.about().subscriptionId())) {
                orders.add(new Order(number, "notice", details));
            } else if (notice.message().topic().concernsTheCustomer()) {
                directory
                        .numberInService(notice.about().customerId())
                        .ifPresent(other -> orders.add(new Order(other, "notice", details)));
            }
        }
        bulk.insert(Notice.New.TABLE, notices);
        outbox.order(notices.stream()
                .flatMap(notice -> notice.message().orders().stream())
                .toList());
        deliveries.begin(mustArrive);
        // A mail that an earlier step of this change has written is still waiting, and gets the longer text.
        mails.values().removeIf(mail -> !shared.markWritten(mail.id()) && outbox.rewrite(mail));
        outbox.announce(List.copyOf(mails.values()), orders);
    }

    private List<Notice.New> notYetSent(List<Due> due) {
        if (due.isEmpty()) {
            return List.of();
        }
        var sent = rows.sentAmong(
                due.stream().map(Due::subscriptionId).toList(),
                due.stream()
                        .flatMap(each -> each.messages().stream())
                        .map(Message::occasion)
                        .collect(Collectors.toSet()));
        return due.stream()
                .flatMap(each -> each.messages().stream()
                        .filter(message ->
                                !sent.contains(new NoticeRows.Sent(each.subscriptionId(), message.occasion())))
                        .map(message -> new Notice.New(
                                each,
                                message,
                                NoticeContent.of(each.customerId(), each.subscriptionId(), each.number(), message),
                                clock.instant())))
                .toList();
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
