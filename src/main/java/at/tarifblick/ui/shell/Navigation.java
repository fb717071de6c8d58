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
import java.util.stream.Stream;

/** The menu: a column on a desktop. On a phone, its first entries are a bar at the bottom, and "More" opens the rest. */
final class Navigation extends Nav {
    private static final int IN_THE_BAR = 4;

    private final Page current;
    private final long lineId;
    private final long unseenNotices;

    /** Without a line, its id is 0. */
    Navigation(Actor actor, Page current, long lineId, long unseenNotices, Component... further) {
        this.current = current;
        this.lineId = lineId;
        this.unseenNotices = unseenNotices;
        setClassName("menu");
        setAriaLabel(t("nav.label"));
        var pages = Stream.of(Page.Menu.values())
                .filter(menu -> shows(menu, actor))
                .flatMap(menu -> Page.in(menu).stream())
                .filter(page -> !actor.isLineUser() || page.isForLineUsers())
                .toList();
        var rest = Blocks.div("menu-rest", pages.stream().skip(IN_THE_BAR).map(this::entry));
        rest.add(Blocks.div("menu-foot", further));
        add(Blocks.div("menu-bar", pages.stream().limit(IN_THE_BAR).map(this::barEntry)), more(), rest);
    }

    private boolean shows(Page.Menu menu, Actor actor) {
        return switch (menu) {
            case LINE -> lineId != 0;
            case HOME -> actor.role() == Role.ADMINISTRATOR;
            case DESK -> actor.isStaff();
            case ADMINISTRATION -> actor.role() == Role.ADMINISTRATOR && lineId == 0;
            case OWN -> true;
        };
    }

    private Anchor barEntry(Page page) {
        var link = entry(page);
        link.add(Blocks.span("short", t("nav.short", page)));
        return link;
    }

    private Anchor entry(Page page) {
        var link = new Anchor(page.path(lineId), Blocks.icon(Keywords.of(page)), Blocks.span("long", t("nav", page)));

        link.setClassName("entry");
        link.setClassName(
                "first-of-menu",
                Stream.of(Page.HOME, Page.SEARCH, Page.IMPORTS, Page.ACCOUNT).anyMatch(page::equals));
        if (page == Page.NOTICES && unseenNotices > 0) {
            link.add(Blocks.span("count", Long.toString(unseenNotices)));
        }
        if (page == current) {
            link.getElement().setAttribute("aria-current", "page");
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
