package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.catalog.live.Tariffs;
import at.tarifblick.contract.Search;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;

@Route(value = "desk", layout = Shell.class)
@RolesAllowed({"AGENT", "ADMINISTRATOR"})
public class SearchScreen extends Screen {
    private final Search search;
    private final Tariffs tariffs;
    private final Months months;
    private final TextField query = new TextField();
    private final Div results = Blocks.announced("stack");

    /** The query stays out of the URL, where names and numbers would reach a proxy's log. */
    SearchScreen(Search search, Tariffs tariffs, Months months) {
        super(Page.SEARCH);
        this.search = search;
        this.tariffs = tariffs;
        this.months = months;
        query.setLabel(t("desk.search"));
        query.setHelperText(t("desk.search-help"));
        query.setMaxLength(200);
        query.setValueChangeMode(ValueChangeMode.LAZY);
        query.setValueChangeTimeout(200);
        query.addValueChangeListener(change -> show(query.getValue(), 0));
        // The field's own value may lag behind quick typing.
        query.getElement()
                .addEventListener(
                        "keydown",
                        key -> openFirst(key.getEventData().get("element.value").asString()))
                .addEventData("element.value")
                .setFilter("event.key === 'Enter'");
    }

    @Override
    protected void draw() {
        add(Blocks.div("card search", query), results);
        show(query.getValue(), 0);
    }

    @Override
    protected void focusHeading() {
        query.focus();
    }

    private void openFirst(String typed) {
        var hits = search.find(Viewer.actor(), typed, 0).items();
        if (hits.stream().map(hit -> hit.customer().id()).distinct().count() == 1) {
            UI.getCurrent()
                    .navigate(Page.OVERVIEW.path(hits.getFirst().subscription().id()));
        } else {
            show(typed, 0);
            results.getElement().executeJs("setTimeout(() => this.querySelector('a')?.focus())");
        }
    }

    private void show(String typed, int page) {
        var hits = search.find(Viewer.actor(), typed, page);
        if (hits.items().isEmpty()) {
            Blocks.replace(
                    results,
                    typed.isBlank()
                            ? Blocks.empty(t("desk.start"), t("desk.start-text"))
                            : Blocks.empty(t("desk.no-hit"), t("desk.no-hit-text")));
            return;
        }
        var table = new DataTable(
                t("common.number"), t("common.name"), t("invoice.customer"), t("common.address"), t("common.tariff"));
        for (var hit : hits.items()) {
            var subscription = hit.subscription();
            var tariff = tariffs.catalog().versionsOf(subscription.contract().tariffIdIn(months.running())).stream()
                    .map(Tariff::name)
                    .findFirst()
                    .orElse("");
            table.row(
                    Blocks.link(subscription.number().national(), Page.OVERVIEW.path(subscription.id())),
                    hit.customer().contact().name(),
                    hit.customer().number(),
                    String.join(", ", hit.customer().contact().addressLines()),
                    tariff);
        }
        Blocks.replace(
                results,
                Blocks.div("card", table),
                Blocks.pagerInPlace(page, hits.hasMore(), other -> show(typed, other)));
    }
}
