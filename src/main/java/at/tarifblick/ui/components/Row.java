package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds one row of a list: a title, and around it an icon, a note, a badge and a figure.
 * The last call says what a tap does, as in {@code Row.of("Pakete").icon("refills").leadingTo(address)}.
 */
public final class Row {
    private final Span words;
    private final List<Component> parts = new ArrayList<>();

    private Row(String title) {
        words = new Span(Blocks.span("row-title", title));
        words.setClassName("row-words");
        parts.add(words);
    }

    public static Row of(String title) {
        return new Row(title);
    }

    /** The rows on one card. */
    public static Div list(Component... rows) {
        return Blocks.div("rows", rows);
    }

    public static Div list(Stream<? extends Component> rows) {
        return Blocks.div("rows", rows);
    }

    /** The rows on one card, under a heading. Without rows it is not shown. */
    public static Div group(String heading, Stream<? extends Component> rows) {
        var list = list(rows);
        var group = Blocks.div("group", new H2(heading), list);
        group.setVisible(list.getComponentCount() > 0);
        return group;
    }

    public Row icon(String name) {
        parts.addFirst(Blocks.icon(name));
        return this;
    }

    /** A small line below the title. An empty one is left out. */
    public Row note(String text) {
        if (!text.isEmpty()) {
            words.add(Blocks.span("row-note", text));
        }
        return this;
    }

    public Row badge(Level level, String text) {
        parts.add(Blocks.badge(level, text));
        return this;
    }

    /** An amount or a quantity, in bold. */
    public Row figure(String text) {
        parts.add(Blocks.span("row-figure", text));
        return this;
    }

    /** Words in the place of a figure, such as "included". */
    public Row state(String text) {
        parts.add(Blocks.span("row-state", text));
        return this;
    }

    public Anchor leadingTo(String address) {
        return fill(new Anchor(address), "row leads-on");
    }

    /** Takes a path under {@code download/}. */
    public Anchor downloading(String path) {
        parts.add(Blocks.icon("download"));
        var link = fill(new Anchor("download/" + path), "row");
        link.setRouterIgnore(true);
        return link;
    }

    /** A tap opens a {@link Sheet} or a {@link Confirmation}. */
    public NativeButton opening(Runnable sheet) {
        return fill(Blocks.onPress(new NativeButton(), sheet), "row leads-on");
    }

    /** The switch shows what is stored. It moves when the screen is drawn again, and not before. */
    public NativeButton switching(boolean on, Runnable change) {
        parts.add(Blocks.span("switch-knob", ""));
        var row = fill(Blocks.onPress(new NativeButton(), change), "row");
        row.getElement().setAttribute("role", "switch").setAttribute("aria-checked", Boolean.toString(on));
        return row;
    }

    /** A tap puts the text on the clipboard. */
    public NativeButton copying(String text) {
        parts.add(Blocks.icon("copy"));
        parts.add(Blocks.span("unseen", t("common.copy")));
        var row = fill(new NativeButton("", click -> Blocks.toast(t("common.copied"))), "row copies");
        // Browsers allow this only during the tap itself, so scripts/copy.js does it.
        row.getElement().setAttribute("data-copy", text);
        return row;
    }

    /** A row that a tap does nothing to, with any controls of its own at the end. */
    public Div plain(Component... controls) {
        parts.addAll(List.of(controls));
        return fill(new Div(), "row");
    }

    private <C extends Component & HasComponents> C fill(C row, String classes) {
        row.setClassName(classes);
        row.add(parts);
        return row;
    }
}
