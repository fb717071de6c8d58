package at.tarifblick.notice;

import at.tarifblick.operator.PortalAddress;
import at.tarifblick.outbox.Addressee;
import at.tarifblick.outbox.Mail;
import at.tarifblick.wording.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Words notices as a mail. */
@Component
class NoticeMails {
    private final PortalAddress portal;

    NoticeMails(PortalAddress portal) {
        this.portal = portal;
    }

    Mail of(String id, Addressee to, boolean hasAccess, NoticeContent notice) {
        return of(id, to, hasAccess, List.of(notice));
    }

    /**
     * The first notice gives the subject and the button, and the others follow under their titles. For a customer
     * without access to the portal, the button sets that up.
     */
    Mail of(String id, Addressee to, boolean hasAccess, List<NoticeContent> ofOneLine) {
        var first = ofOneLine.getFirst();
        var links = new ArrayList<>(List.of(linkOf(first)));
        var headings = new ArrayList<Phrase>();
        var paragraphs = new ArrayList<>(List.of(Phrase.of(
                "mail.notice", first.number(), first.body(), links.getFirst().address())));
        for (var further : ofOneLine.subList(1, ofOneLine.size())) {
            headings.add(texts -> texts.show(further.title()));
            paragraphs.add(texts -> texts.show(further.title()) + "\n" + texts.show(further.body()));
            var link = linkOf(further);
            if (links.stream().noneMatch(known -> known.address().equals(link.address()))) {
                links.add(link);
                paragraphs.add(texts -> link.address());
            }
        }
        if (!hasAccess) {
            var firstSignIn = portal.of("first-sign-in");
            links.addFirst(new Mail.Link(Phrase.of("mail.set-up"), firstSignIn));
            paragraphs.add(Phrase.of("mail.without-access", firstSignIn));
        }
        return new Mail(
                to,
                texts -> texts.show(first.title()),
                texts -> paragraphs.stream().map(each -> each.in(texts)).collect(Collectors.joining("\n\n")),
                first.enclosure(),
                first.enclosureKind(),
                id,
                links,
                headings);
    }

    private Mail.Link linkOf(NoticeContent notice) {
        return new Mail.Link(
                Phrase.of("notice.open", notice.topic()),
                portal.of(notice.topic().path(notice.subscriptionId())));
    }
}
