package at.tarifblick.notice;

import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Addressee;
import at.tarifblick.outbox.Mail;
import at.tarifblick.wording.Phrase;
import org.springframework.stereotype.Component;

/** Words a notice as a mail. */
@Component
class NoticeMails {
    private final PortalAddress portal;

    NoticeMails(PortalAddress portal) {
        this.portal = portal;
    }

    /** A customer without access to the portal is told how to get it. */
    Mail of(String id, Addressee to, boolean hasAccess, NoticeContent notice) {
        return new Mail(
                to,
                texts -> texts.show(notice.title()),
                Phrase.of(
                        hasAccess ? "mail.notice" : "mail.notice-without-access",
                        notice.number(),
                        notice.body(),
                        portal.of(notice.topic().path(notice.subscriptionId())),
                        portal.of("first-sign-in")),
                notice.enclosure(),
                notice.enclosureKind(),
                id);
    }
}
