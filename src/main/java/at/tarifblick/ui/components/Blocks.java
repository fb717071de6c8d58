package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.keyword.Keywords;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Plain elements with the class names of {@code portal.css}. */
public final class Blocks {
    private Blocks() {}

    public static Div div(String classes, Component... children) {
        var div = new Div(children);
        div.setClassName(classes);
        return div;
    }

    public static Div div(String classes, Stream<? extends Component> children) {
        return div(classes, children.toArray(Component[]::new));
    }

    public static Span span(String classes, String text) {
        var span = new Span(text);
        span.setClassName(classes);
        return span;
    }

    public static Paragraph paragraph(String text) {
        return new Paragraph(text);
    }

    public static Paragraph quiet(String text) {
        var paragraph = new Paragraph(text);
        paragraph.setClassName("quiet");
        return paragraph;
    }

    public static Div card(String title, Component... content) {
        var card = div("card", new H2(title));
        card.add(content);
        return card;
    }

    /** A card with something, such as a badge, beside its title. */
    public static Div cardWith(String title, Component beside) {
        return div("card", div("card-head", new H2(title), beside));
    }

    public static Span badge(Level level, String text) {
        return span("badge " + Keywords.of(level), text);
    }

    /** Something that needs attention, with its remedies. */
    public static Div alert(Level level, String title, String text, Component... actions) {
        var alert = div("alert " + Keywords.of(level), span("alert-title", title));
        if (!text.isEmpty()) {
            alert.add(paragraph(text));
        }
        if (actions.length > 0) {
            alert.add(div("actions", actions));
        }
        return alert;
    }

    public static Div empty(String title, String text, Component... actions) {
        return div("card empty", icon("empty"), new H2(title), quiet(text), div("actions", actions));
    }

    /** A name on the left, and its figure on the right. */
    public static Div fact(String name, String value) {
        return div("fact", span("name", name), span("value", value));
    }

    public static Span icon(String name) {
        var icon = span("icon icon-" + name, "");
        icon.getElement().setAttribute("aria-hidden", "true");
        return icon;
    }

    public static Anchor link(String text, String href) {
        return new Anchor(href, text);
    }

    public static Anchor linkButton(String text, String href) {
        var link = link(text, href);
        link.setClassName("button");
        return link;
    }

    /** A link that looks like the screen's one filled button. */
    public static Anchor primaryLink(String text, String href) {
        var link = linkButton(text, href);
        link.addClassName("primary");
        return link;
    }

    public static Anchor download(String text, String path) {
        var link = linkButton(text, "download/" + path);
        link.addComponentAsFirst(icon("download"));
        link.setRouterIgnore(true);
        return link;
    }

    public static Button button(String text, Runnable action) {
        return onPress(new Button(text), action);
    }

    public static <C extends Component & ClickNotifier<C>> C onPress(C control, Runnable action) {
        control.addClickListener(click -> Subject.whilePressed(control, action));
        return control;
    }

    public static Button primary(String text, Runnable action) {
        var button = button(text, action);
        button.addThemeName("primary");
        return button;
    }

    public static NativeDetails details(String summary, Component... content) {
        var details = new NativeDetails(summary, div("stack", content));
        // Within a sheet, Vaadin lets the Tab key reach a summary only if it has this.
        details.getSummary().getElement().setAttribute("tabindex", "0");
        return details;
    }

    /** Links to the neighbouring pages of a list, which starts at page 0. */
    public static Div pager(int page, boolean hasMore, IntFunction<String> href) {
        return pager(page, hasMore, (text, other) -> linkButton(text, href.apply(other)));
    }

    /** As {@link #pager}, for a list whose query is kept out of the URL. */
    public static Div pagerInPlace(int page, boolean hasMore, IntConsumer show) {
        return pager(page, hasMore, (text, other) -> button(text, () -> show.accept(other)));
    }

    private static Div pager(int page, boolean hasMore, BiFunction<String, Integer, Component> step) {
        var pager = div("pager");
        if (page > 0) {
            pager.add(step.apply(t("common.previous"), page - 1));
        }
        if (page > 0 || hasMore) {
            pager.add(span("quiet", t("common.page", page + 1)));
        }
        if (hasMore) {
            pager.add(step.apply(t("common.next"), page + 1));
        }
        return pager;
    }

    /** Screen readers read what appears in it. */
    public static Div announced(String classes) {
        var region = div(classes);
        region.getElement().setAttribute("aria-live", "polite");
        return region;
    }

    public static void replace(Div container, Component... content) {
        container.removeAll();
        container.add(content);
    }

    public static void toast(String text) {
        Notification.show(text, 6000, Notification.Position.BOTTOM_CENTER);
    }
}
