package at.tarifblick.ui.notices;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.contract.Subscription;
import at.tarifblick.control.Level;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.notice.Notices;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.stream.Collectors;

@Route(value = "line/:id/notices", layout = Shell.class)
@PermitAll
public class NoticesScreen extends LineScreen {
    private final Notices notices;

    NoticesScreen(Lines lines, Notices notices) {
        super(Page.NOTICES, lines);
        this.notices = notices;
    }

    @Override
    protected void draw() {
        var actor = Viewer.actor();
        long customerId = subscription().customerId();
        var inbox = notices.inbox(actor, customerId, pageNumber());
        if (inbox.items().isEmpty()) {
            add(Blocks.empty(t("notice.none"), t("notice.none-text")));
            return;
        }
        var numbers = lines.subscriptions().ofCustomer(actor, customerId).stream()
                .collect(Collectors.toMap(Subscription::id, Subscription::number));
        for (var notice : inbox.items()) {
            var card = Blocks.cardWith(
                    t(notice.title()), notice.isSeen() ? new Span() : Blocks.badge(Level.FINE, t("notice.new")));
            card.addClassNames("notice", Keywords.of(notice.urgency()));
            card.add(
                    Blocks.quiet(
                            t("notice.about", notice.sentAt(), requireNonNull(numbers.get(notice.subscriptionId())))),
                    Blocks.paragraph(t(notice.body())),
                    Blocks.link(t("notice.open", notice.topic()), notice.topic().path(notice.subscriptionId())));
            add(card);
        }
        add(pager(Page.NOTICES.path(subscription().id()), inbox.hasMore()));
        if (!actor.isStaff()) {
            notices.markSeen(actor, customerId, inbox.items().getFirst().id());
        }
    }
}
