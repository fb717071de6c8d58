package at.tarifblick.demo;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.demo.Inbox.Entry;
import at.tarifblick.demo.Inbox.MailEntry;
import at.tarifblick.demo.Inbox.SmsEntry;
import at.tarifblick.operator.PortalAddress;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Chips;
import at.tarifblick.ui.components.Row;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;

/** What the demo would have sent. It has no {@code Route}, so that only {@link Demo} gives it an address. */
@AnonymousAllowed
final class InboxScreen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    static final String PATH = "demo/messages";

    private static final int POLL_MILLIS = 1500;
    private static final List<String> KINDS = List.of("all", "mail", "sms");

    private final Inbox inbox;
    private final MessageCards cards;
    private final Div list = Blocks.div("demo-list");
    private String kind = "all";
    private String opened = "";
    private long drawn;

    InboxScreen(Inbox inbox, PortalAddress portal) {
        this.inbox = inbox;
        cards = new MessageCards(portal);
    }

    /** In a new tab, so that the form which asks for a code stays open. */
    static Anchor link() {
        var link =
                Row.of(t("demo.inbox")).icon("mail").note(t("demo.inbox.note")).leadingTo(PATH);
        link.setTarget(AnchorTarget.BLANK);
        return link;
    }

    @Override
    public String getPageTitle() {
        return t("demo.inbox");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        var query = event.getLocation().getQueryParameters();
        kind = query.getSingleParameter("kind").filter(KINDS::contains).orElse("all");
        opened = query.getSingleParameter("open").orElse("");
        setClassName(opened.isEmpty() ? "demo-inbox" : "demo-inbox opened");
        var kinds = new Chips(t("demo.inbox.kinds"));
        KINDS.forEach(each -> kinds.add(t("demo.inbox." + each), addressOf(each), each.equals(kind)));
        drawList();
        Blocks.replace(
                this,
                Blocks.div("demo-head", new H1(getPageTitle()), Blocks.quiet(t("demo.inbox.lead", Inbox.KEPT)), kinds),
                list);
        if (!opened.isEmpty()) {
            add(Blocks.div("demo-message stack", Blocks.link(t("demo.inbox.back"), addressOf(kind)), openedCard()));
            event.getUI().getPage().executeJs("window.scrollTo(0, 0)");
        }
    }

    @Override
    protected void onAttach(AttachEvent event) {
        var ui = event.getUI();
        ui.setPollInterval(POLL_MILLIS);
        var polling = ui.addPollListener(poll -> {
            if (inbox.caught() != drawn) {
                drawList();
            }
        });
        addDetachListener(left -> {
            polling.remove();
            ui.setPollInterval(-1);
        });
    }

    private void drawList() {
        drawn = inbox.caught();
        var shown = inbox.newestFirst().stream()
                .filter(entry -> !kind.equals(entry instanceof MailEntry ? "sms" : "mail"))
                .toList();
        Blocks.replace(
                list,
                shown.isEmpty()
                        ? Blocks.empty(t("demo.inbox.none"), t("demo.inbox.none-text"))
                        : Row.list(shown.stream().map(this::row)));
    }

    private Anchor row(Entry entry) {
        var words = switch (entry) {
            case MailEntry(var number, var mail) ->
                Row.of(mail.subject()).icon("mail").note(t("demo.inbox.to", mail.to(), mail.written()));
            case SmsEntry(var number, var sms) ->
                Row.of(sms.title())
                        .icon("sms")
                        .note(t("demo.inbox.to", sms.to(), sms.written()))
                        .note(sms.text());
        };
        var row = words.leadingTo(addressOf(kind) + "&open=" + entry.number());
        row.getElement().setAttribute("aria-current", Boolean.toString(isOpened(entry)));
        return row;
    }

    private Component openedCard() {
        return inbox.newestFirst().stream()
                .filter(this::isOpened)
                .findFirst()
                .map(cards::of)
                .orElseGet(() -> Blocks.empty(t("demo.inbox.gone"), t("demo.inbox.lead", Inbox.KEPT)));
    }

    private boolean isOpened(Entry entry) {
        return opened.equals(Long.toString(entry.number()));
    }

    private static String addressOf(String kind) {
        return PATH + "?kind=" + kind;
    }
}
