package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.attention.GoingLive;
import at.tarifblick.control.Level;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import java.util.List;

/** The steps to going live. One that is done takes a line; an open one says how it is done. */
final class ChecklistCard {
    private ChecklistCard() {}

    static Component of(List<GoingLive.Item> checklist) {
        long done = checklist.stream().filter(GoingLive.Item::done).count();
        var steps = new OrderedList(checklist.stream().map(ChecklistCard::step).toArray(ListItem[]::new));
        steps.setClassName("steps");
        var card = Blocks.cardWith(
                t("home.checklist.title"),
                Blocks.badge(Level.FINE, t("home.checklist.progress", done, checklist.size())));
        card.add(Blocks.quiet(t("home.checklist.lead")), steps);
        return card;
    }

    private static ListItem step(GoingLive.Item item) {
        var mark = Blocks.span(item.done() ? "icon icon-done" : "icon icon-open", "");
        mark.getElement()
                .setAttribute("role", "img")
                .setAttribute("aria-label", t(item.done() ? "home.checklist.done" : "home.checklist.open"));
        var about = Blocks.div("about", Blocks.span("name", t("home.step", item.step())));
        var row = new ListItem(mark, about);
        row.setClassName("done", item.done());
        if (!item.done()) {
            about.add(Blocks.quiet(t("home.how", item.step())));
            Places.linkTo(item.step().place()).ifPresent(row::add);
        }
        return row;
    }
}
