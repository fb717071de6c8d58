package at.tarifblick.ui.shell;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A screen that is drawn anew from its URL and the database, so a reload shows the same. */
public abstract class Screen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Page page;
    private RouteParameters route = RouteParameters.empty();
    private QueryParameters query = QueryParameters.empty();
    private @Nullable H1 heading;

    /** The page is the entry of the menu that this screen belongs to. */
    protected Screen(Page page) {
        this.page = page;
        setClassName("screen");
    }

    /** Adds what goes below the heading. */
    protected abstract void draw();

    /** Reads what the heading and the frame depend on. */
    protected void load() {}

    /** What stands beside the heading. */
    protected void drawHead(Div head) {}

    /** Where the arrow before the heading leads. A place of the menu has none. */
    protected Optional<String> parentAddress() {
        return Optional.empty();
    }

    @Override
    public String getPageTitle() {
        return t("nav", page);
    }

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        route = event.getRouteParameters();
        query = event.getLocation().getQueryParameters();
        redraw();
    }

    final void redraw() {
        load();
        removeAll();
        var title = new H1(getPageTitle());
        title.getElement().setAttribute("tabindex", "-1");
        heading = title;
        var head = Blocks.div("screen-head", title);
        parentAddress().ifPresent(address -> {
            var up = new Anchor(address, Blocks.icon("previous"));
            up.setClassName("up");
            up.setAriaLabel(t("nav.up"));
            head.addComponentAsFirst(up);
        });
        add(head);
        try {
            drawHead(head);
            draw();
        } catch (Refused refused) {
            add(Blocks.empty(t("error.nothing-to-show"), t(refused.cause())));
        }
    }

    /** After a change: says so, and shows the new state. */
    public final Runnable done(String message) {
        return () -> {
            Blocks.toast(message);
            refresh();
            focusHeading();
        };
    }

    public final void refresh() {
        redraw();
        Optional.ofNullable(findAncestor(Shell.class)).ifPresent(Shell::redraw);
    }

    /** The element that had the focus is gone after drawing, and the keyboard needs a place to go on from. */
    protected void focusHeading() {
        if (heading != null) {
            heading.getElement().executeJs("setTimeout(() => this.focus({preventScroll: true}))");
        }
    }

    final Page page() {
        return page;
    }

    protected final long routeId() {
        return routeNumber("id");
    }

    protected final long routeNumber(String name) {
        return route.get(name)
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElseThrow(Unavailable::new);
    }

    protected final Optional<String> parameter(String name) {
        return query.getSingleParameter(name);
    }

    protected final <E extends Enum<E>> Optional<E> parameter(String name, Class<E> type) {
        return parameter(name).map(Keywords.all(type)::get);
    }

    protected final int pageNumber() {
        return parameter("page")
                .filter(number -> number.matches("\\d{1,4}"))
                .map(Integer::valueOf)
                .orElse(0);
    }

    /** Puts a filter into the URL without drawing the screen anew. An empty value takes it out. */
    protected final void remember(String path, String name, String value) {
        query = value.isEmpty()
                ? query.excluding(name, "page")
                : query.excluding("page").merging(name, value);
        UI.getCurrent().getPage().getHistory().replaceState(null, new Location(path, query), false);
    }

    protected final Component pager(String path, boolean hasMore) {
        return Blocks.pager(
                pageNumber(),
                hasMore,
                number -> new Location(path, query.merging("page", Integer.toString(number)))
                        .getPathWithQueryParameters());
    }

    /** Draws the screen again, and says what was done. */
    public final void finish(String message) {
        done(message).run();
    }
}
