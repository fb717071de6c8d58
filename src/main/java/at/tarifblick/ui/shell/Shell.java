package at.tarifblick.ui.shell;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Subscription;
import at.tarifblick.notice.Notices;
import at.tarifblick.operator.Operator;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Chips;
import at.tarifblick.ui.web.IdleSessions;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;

/** The frame of every screen behind the sign-in. It asks the database now and then whether the line has changed. */
@PermitAll
public class Shell extends Div implements RouterLayout, AfterNavigationObserver {
    private static final int ACTIVITY_MILLIS = 20_000;
    private static final String HIDDEN = "document.hidden";
    private static final String SEARCH_KEYS = "event.altKey && event.code === 'KeyS' && !event.preventDefault()";

    private final Redraws redraws;
    private final Lines lines;
    private final Notices notices;
    private final Operator operator;
    private final LanguageChoice languages;
    private final AuthenticationContext authentication;
    private final IdleSessions idleSessions;
    private final List<Beside> beside;
    private final Duration pollInterval;

    private final Header header = new Header();
    private final Div menu = Blocks.div("menu-place");
    private final Div banner = Blocks.div("banner-place");
    private final Div content = Blocks.div("content");
    private final Div side = Blocks.div("side");
    private @Nullable Screen screen;
    private long lineId;

    Shell(
            Lines lines,
            Notices notices,
            Operator operator,
            LanguageChoice languages,
            AuthenticationContext authentication,
            IdleSessions idleSessions,
            List<Beside> beside,
            @Value("${tarifblick.poll-interval:5s}") Duration pollInterval,
            Redraws redraws) {
        this.redraws = redraws;
        this.lines = lines;
        this.notices = notices;
        this.operator = operator;
        this.languages = languages;
        this.authentication = authentication;
        this.idleSessions = idleSessions;
        this.beside = beside;
        this.pollInterval = pollInterval;
        setClassName(Viewer.actor().isStaff() ? "shell staff" : "shell");
        // For session.js, which gives typed text back to this account alone.
        getElement().setAttribute("data-account", Long.toString(Viewer.actor().accountId()));
        var skip = new NativeButton(
                t("nav.skip"), click -> Optional.ofNullable(screen).ifPresent(Screen::focusHeading));
        skip.setClassName("skip");
        header.add(skip);
        add(header, menu, new Main(banner, Blocks.div("columns", content, side)), Brand.footer(operator));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        var ui = event.getUI();
        ui.setPollInterval((int) pollInterval.toMillis());
        ui.getPage().executeJs("document.hidden && document.dispatchEvent(new Event('visibilitychange'))");
        var registration = Registration.combine(
                ui.getElement()
                        .addEventListener(
                                "visibility",
                                change -> watch(
                                        ui, !change.getEventData().get(HIDDEN).asBoolean()))
                        .addEventData(HIDDEN),
                ui.addPollListener(poll -> followChanges()),
                Viewer.actor().isStaff()
                        ? ui.getElement()
                                .addEventListener("keydown", keys -> ui.navigate(Page.SEARCH.path()))
                                .setFilter(SEARCH_KEYS)
                        : () -> {},
                ui.getElement()
                        .addEventListener("pointerdown", pressed -> noteActivity())
                        .throttle(ACTIVITY_MILLIS),
                ui.getElement()
                        .addEventListener("keyup", pressed -> noteActivity())
                        .throttle(ACTIVITY_MILLIS));
        addDetachListener(left -> {
            registration.remove();
            ui.setPollInterval(-1);
        });
    }

    @Override
    public void showRouterLayoutContent(HasElement shown) {
        content.getElement().appendChild(shown.getElement());
        screen = shown instanceof Screen own ? own : null;
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        noteActivity();
        redraw();
        if (screen != null) {
            screen.focusHeading();

            UI.getCurrent().getPage().executeJs("window.scrollTo(0, 0)");
        }
    }

    void redraw() {
        if (screen == null) {
            return;
        }
        var actor = Viewer.actor();
        var line = screen instanceof LineScreen shown ? shown : null;
        long customerId = line == null || actor.isLineUser()
                ? actor.customerId()
                : line.subscription().customerId();
        var own = customerId == 0
                ? List.<Subscription>of()
                : lines.subscriptions().ofCustomer(actor, customerId);
        if (line != null) {
            // Staff may want to work on an earlier number. A subscriber's menu always leads to today's.
            lineId = actor.isStaff() ? line.subscription().id() : lines.presentIdOf(line.subscription());
        } else if (actor.isStaff() || lineId == 0) {
            lineId = own.isEmpty() && !actor.isLineUser()
                    ? 0
                    : lines.firstOf(actor).id();
            ComponentUtil.setData(UI.getCurrent(), LineScreen.Opened.class, null);
        }
        long unseen = customerId == 0 ? 0 : notices.unseen(actor, customerId);
        drawHeader(unseen);
        boolean hasSeveral = !actor.isStaff()
                && !actor.isLineUser()
                && own.stream()
                                .filter(each -> each.runsIn(lines.months().running()))
                                .count()
                        > 1;
        Blocks.replace(
                menu,
                new Navigation(
                        actor,
                        screen.page(),
                        lineId != 0,
                        page -> addressOf(page, line, hasSeveral),
                        languages.toggle(),
                        signOut()));
        banner.removeAll();
        side.removeAll();
        if (line != null) {
            drawBanner(line, own, hasSeveral);
            beside.forEach(panel -> panel.draw(line).ifPresent(side::add));
        }
    }

    /** A past month goes along from one page that shows a month to the other. */
    private String addressOf(Page page, @Nullable LineScreen from, boolean hasSeveralLines) {
        if (from != null
                && from.page() != page
                && from.page().showsAMonth()
                && page.showsAMonth()
                && from.month().isBefore(lines.months().running())) {
            return page.path(from.subscription().id()) + "?month=" + from.month();
        }
        return page == Page.OVERVIEW && hasSeveralLines ? Page.allLines(lineId) : page.path(lineId);
    }

    private Button signOut() {
        var button = Blocks.button(t("nav.sign-out"), authentication::logout);
        button.addClassName("sign-out");
        return button;
    }

    private void drawHeader(long unseen) {
        header.getChildren().skip(1).toList().forEach(header::remove);
        header.add(Brand.mark(operator));
        if (lineId != 0 && Viewer.decides()) {
            var bell = new Anchor(Page.NOTICES.path(lineId), Blocks.icon("notices"));
            bell.setClassName("bell");
            bell.setAriaLabel(t("nav.unseen", unseen));
            if (unseen > 0) {
                bell.add(Blocks.span("count", Long.toString(unseen)));
            }
            header.add(bell);
        }
        var name = Viewer.actor().name();
        var avatar = Blocks.span("avatar", initialsOf(name));
        if (avatar.getText().isEmpty()) {
            avatar.add(Blocks.icon("account"));
        }
        var account = new Anchor(Page.ACCOUNT.path(), Blocks.span("who", name), avatar);
        account.setClassName("own-account");
        account.setAriaLabel(t("nav.account-of", name));
        header.add(account);
    }

    private static String initialsOf(String name) {
        return Stream.of(name.split("[^\\p{L}]+"))
                .filter(word -> !word.isEmpty())
                .limit(2)
                .map(word -> Character.toString(Character.toUpperCase(word.codePointAt(0))))
                .collect(Collectors.joining());
    }

    private void drawBanner(LineScreen line, List<Subscription> own, boolean hasSeveral) {
        if (Viewer.actor().isStaff()) {
            var customer =
                    lines.customers().get(Viewer.actor(), line.subscription().customerId());
            banner.add(Blocks.div(
                    "banner",
                    Blocks.icon("account"),
                    new Span(t(
                            "desk.banner",
                            customer.contact().name(),
                            customer.number(),
                            line.subscription().number()))));
        }
        // A line that has changed its number is shown once, under the number of today or of its end.
        var present = own.stream()
                .filter(each -> lines.presentIdOf(each) == each.id())
                .toList();
        boolean offersAll = hasSeveral && line.page() == Page.OVERVIEW;
        if (present.size() > 1 && (line.isAboutOneLine() || offersAll)) {
            var numbers = new Chips(t("nav.numbers"));
            if (offersAll) {
                numbers.add(t("nav.all-numbers"), Page.allLines(lineId), !line.isAboutOneLine());
            }
            present.forEach(each -> numbers.add(
                    each.name(),
                    line.addressFor(each),
                    line.isAboutOneLine() && each.numbers().contains(lineId)));
            banner.add(numbers);
        }
    }

    /** A hidden tab asks for nothing, and catches up when it is seen again. */
    private void watch(UI ui, boolean seen) {
        ui.setPollInterval(seen ? (int) pollInterval.toMillis() : -1);
        if (seen) {
            followChanges();
        }
    }

    private void followChanges() {
        if (screen instanceof LineScreen line && line.isOutdated()) {
            redraws.unlessBusy(() -> {
                line.catchUp();
                redraw();
            });
        }
    }

    private void noteActivity() {
        idleSessions.touch(VaadinServletRequest.getCurrent());
    }
}
