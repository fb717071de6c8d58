package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.audit.Audit;
import at.tarifblick.audit.AuditEntry;
import at.tarifblick.contract.Customer;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.notice.Notices;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A customer's bookings, changes, notices and staff notes in one list, newest first. */
@SpringComponent
class Timeline {
    private static final int STEP = 15;

    private record Moment(Instant at, String who, String about, String what, String why) {}

    private final Audit audit;
    private final Notices notices;
    private final Subscriptions subscriptions;

    Timeline(Audit audit, Notices notices, Subscriptions subscriptions) {
        this.audit = audit;
        this.notices = notices;
        this.subscriptions = subscriptions;
    }

    Component draw(Screen screen, Customer customer) {
        var card = Blocks.cardWith(t("desk.timeline"), Blocks.button(t("desk.add-note"), () -> {
            var text = Fields.longText(t("desk.note"), Audit.LONGEST_REASON);
            new Confirmation(t("desk.add-note"), text, Blocks.quiet(t("desk.note-help")))
                    .ask(
                            t("common.save"),
                            staff -> audit.note(staff, customer.subject(), text.getValue()),
                            screen.done(t("common.saved")));
        }));
        var list = Blocks.div("timeline");
        fill(list, customer, STEP);
        card.add(list);
        return card;
    }

    private void fill(Div list, Customer customer, int shown) {
        var actor = Viewer.actor();
        var numbers = subscriptions.ofCustomer(actor, customer.id()).stream()
                .collect(Collectors.toMap(Subscription::id, own -> own.number().national()));
        var changes = audit.history(actor, customer.id(), shown + 1).stream()
                .map(entry -> new Moment(
                        entry.at(),
                        entry.actorName(),
                        entry.subject(),
                        entry.kind() == AuditEntry.Kind.NOTE ? t("desk.note-text", entry.text()) : t(entry.text()),
                        entry.reason()));
        var sent = notices.newest(actor, customer.id(), shown + 1).stream()
                .map(notice -> new Moment(
                        notice.sentAt(),
                        t("desk.notice"),
                        numbers.getOrDefault(notice.subscriptionId(), ""),
                        t(notice.title()),
                        ""));
        var moments = Stream.concat(changes, sent)
                .sorted(Comparator.comparing(Moment::at).reversed())
                .toList();
        list.removeAll();
        for (var moment : moments.subList(0, Math.min(shown, moments.size()))) {
            var head = Viewer.formats().dateTime(moment.at()) + " · " + moment.who()
                    + (numbers.size() > 1 ? " · " + moment.about() : "");
            list.add(Blocks.div(
                    "moment",
                    Blocks.span("quiet", head),
                    new Span(
                            moment.why().isEmpty()
                                    ? moment.what()
                                    : t("desk.with-reason", moment.what(), moment.why()))));
        }
        if (moments.size() > shown) {
            list.add(Blocks.button(t("desk.older"), () -> fill(list, customer, shown + STEP)));
        }
    }
}
