package at.tarifblick.ui.shell;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The menu: a column on a desktop, and a bar at the bottom of a phone.
 * A subscriber's five places fit into the bar. Staff have more, and "More" opens the rest.
 */
final class Navigation extends Nav {
    private static final int IN_THE_BAR_OF_STAFF = 4;

    private final Page current;
    private final Function<Page, String> addresses;

    Navigation(Actor actor, Page current, boolean hasLine, Function<Page, String> addresses, Component... further) {
        this.current = current;
        this.addresses = addresses;
        setClassName("menu");
        setAriaLabel(t("nav.label"));
        var pages = Stream.of(Page.Menu.values())
                .filter(menu -> shows(menu, actor, hasLine))
                .flatMap(menu -> Page.in(menu).stream())
                .filter(page -> page.isOpenTo(actor))
                .toList();
        int inTheBar = actor.isStaff() ? IN_THE_BAR_OF_STAFF : pages.size();
        add(Blocks.div("menu-bar", pages.stream().limit(inTheBar).flatMap(page -> entries(page, actor))));
        if (actor.isStaff()) {
            add(more());
        }
        var rest = Blocks.div("menu-rest", pages.stream().skip(inTheBar).flatMap(page -> entries(page, actor)));
        rest.add(Blocks.div("menu-foot", further));
        add(rest);
    }

    private static boolean shows(Page.Menu menu, Actor actor, boolean hasLine) {
        return switch (menu) {
            case LINE -> hasLine;
            case HOME -> actor.role() == Role.ADMINISTRATOR;
            case DESK, OWN -> actor.isStaff();
            case ADMINISTRATION -> actor.role() == Role.ADMINISTRATOR && !hasLine;
            case TARIFF, HEADER -> false;
        };
    }

    /** A desktop has room for the pages under Tariff too. */
    private Stream<Anchor> entries(Page page, Actor actor) {
        var below = page == Page.TARIFF ? Page.in(Page.Menu.TARIFF) : List.<Page>of();
        return Stream.concat(Stream.of(page), below.stream().filter(each -> each.isOpenTo(actor)))
                .map(this::entry);
    }

    private Anchor entry(Page page) {
        var link =
                new Anchor(addresses.apply(page), Blocks.icon(Keywords.of(page)), Blocks.span("long", t("nav", page)));
        link.setClassName("entry");
        link.setClassName("below", page.parent().isPresent());
        link.setClassName(
                "first-of-menu",
                Stream.of(Page.HOME, Page.SEARCH, Page.IMPORTS, Page.ACCOUNT).anyMatch(page::equals));
        if (EnumSet.of(Page.SEARCH, Page.NEW_CUSTOMER, Page.OBJECTIONS).contains(page)) {
            link.add(Blocks.span("short", t("nav.short", page)));
        }
        if (page == current || current.parent().equals(Optional.of(page))) {
            link.getElement().setAttribute("aria-current", page == current ? "page" : "true");
        }
        return link;
    }

    private NativeButton more() {
        var button = new NativeButton();
        button.add(Blocks.icon("more"), Blocks.span("label", t("nav.more")), Blocks.span("label-alone", t("nav.menu")));
        button.setClassName("entry menu-more");
        button.getElement().setAttribute("aria-expanded", "false");
        button.addClickListener(click -> {
            setClassName("open", !hasClassName("open"));
            button.getElement().setAttribute("aria-expanded", Boolean.toString(hasClassName("open")));
        });
        return button;
    }
}
