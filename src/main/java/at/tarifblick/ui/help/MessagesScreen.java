package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.notice.Message;
import at.tarifblick.operator.Operator;
import at.tarifblick.selfservice.Enquiries;
import at.tarifblick.selfservice.Enquiry;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a customer has written to the hotline, and its answers. */
@Route(value = "line/:id/help/messages", layout = Shell.class)
@PermitAll
public class MessagesScreen extends HelpTopicScreen {
    private static final int PAGE = 10;

    private final Enquiries enquiries;
    private final Operator operator;

    /** They keep their badge while the screen is open. */
    private final Set<Long> newlyRead = new HashSet<>();

    MessagesScreen(Lines lines, Enquiries enquiries, Operator operator) {
        super(lines, "help.messages", MessagesScreen::path);
        this.enquiries = enquiries;
        this.operator = operator;
    }

    public static String path(long subscriptionId) {
        return Message.Topic.ENQUIRIES.path(subscriptionId);
    }

    @Override
    protected boolean isAboutOneLine() {
        return false;
    }

    @Override
    protected void draw() {
        var actor = Viewer.actor();
        var all = enquiries.ofCustomer(actor, subscription().customerId());
        var shown = all.stream().skip((long) pageNumber() * PAGE).limit(PAGE).toList();
        shown.stream().filter(Enquiry::hasUnreadAnswer).map(Enquiry::id).forEach(newlyRead::add);
        var list = Blocks.div("stack", shown.stream().map(this::card));
        if (all.isEmpty()) {
            list.add(Blocks.empty(t("help.messages.none"), t("help.messages.none-text")));
        }
        list.add(pager(path(subscription().id()), all.size() > (pageNumber() + 1) * PAGE));
        add(Blocks.div("pair", writing(all), list));
        if (!actor.isStaff()) {
            enquiries.markRead(actor, shown);
        }
    }

    private Component writing(List<Enquiry> all) {
        var card = Blocks.div("card");
        if (Viewer.actor().isStaff()) {
            card.add(Blocks.div("actions", Blocks.linkButton(t("nav", Page.OBJECTIONS), Page.OBJECTIONS.path())));
        } else if (all.stream().filter(enquiry -> enquiry.answer().isEmpty()).count() >= Enquiries.MOST_OPEN) {
            card.add(Blocks.paragraph(t("refused.enquiries-open", Enquiries.MOST_OPEN)));
        } else {
            card.add(
                    Blocks.paragraph(t("help.messages.lead")),
                    Blocks.div("actions", Blocks.primary(t("help.write"), this::write)));
        }
        card.add(Row.list(Hotline.row(operator).stream()));
        return card;
    }

    private void write() {
        var text = Exchange.field(t("help.messages.text"));
        new Confirmation(t("help.write"), text, Blocks.quiet(t("help.messages.no-secrets")))
                .ask(
                        t("help.messages.send"),
                        actor -> enquiries.write(actor, subscription().id(), text.getValue()),
                        done(t("help.messages.sent")));
        text.focus();
    }

    private Component card(Enquiry enquiry) {
        var card = Blocks.cardWith(
                Viewer.formats().dateTime(enquiry.askedAt()),
                enquiry.answer().isEmpty()
                        ? Blocks.badge(Level.NEAR, t("help.messages.waits"))
                        : Blocks.badge(
                                Level.FINE,
                                t(newlyRead.contains(enquiry.id()) ? "help.messages.new" : "help.messages.answered")));
        card.add(Exchange.of(enquiry));
        return card;
    }
}
