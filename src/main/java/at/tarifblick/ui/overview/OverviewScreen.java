package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.advice.Forecasts;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Bars;
import at.tarifblick.control.Level;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.charges.DayChart;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.invoices.Arrears;
import at.tarifblick.ui.invoices.InvoiceSummaries;
import at.tarifblick.ui.refills.RefillsScreen;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The ten-second answer for one line: what needs attention, what is left, and what it costs. */
@Route(value = "line/:id", layout = Shell.class)
@PermitAll
public class OverviewScreen extends LineScreen {
    private final Forecasts forecasts;
    private final Alerts alerts;
    private final MonthCosts costs;
    private final InvoiceSummaries invoices;
    private final TariffChanges tariffChanges;
    private final Map<Long, Optional<Alert>> cheaperTariffs = new HashMap<>();

    OverviewScreen(
            Lines lines,
            Forecasts forecasts,
            Alerts alerts,
            MonthCosts costs,
            InvoiceSummaries invoices,
            TariffChanges tariffChanges) {
        super(Page.OVERVIEW, lines);
        this.forecasts = forecasts;
        this.alerts = alerts;
        this.costs = costs;
        this.invoices = invoices;
        this.tariffChanges = tariffChanges;
        addClassName("overview");
    }

    @Override
    protected void draw() {
        var status = status();
        if (status.over()) {
            drawPast(status);
            return;
        }
        var month = lines.months().records(status);
        var forecast = forecasts.of(status, month);
        var summary = invoices.of(subscription());
        var rows = Row.list(costs.row(status, forecast), LimitsRow.of(status));
        summary.row().ifPresent(rows::add);
        add(alert(status, forecast, summary.arrears()));
        add(Blocks.div("glance", meters(status, forecast), shortcuts(status), rows));
        add(Blocks.div("card wide-only", new H2(t("overview.chart")), DayChart.of(month, forecast)));
    }

    private void drawPast(MonthStatus status) {
        add(monthSwitch());
        add(Blocks.div(
                "pair", meters(status, Optional.empty()), Blocks.card(t("overview.costs"), costs.items(status))));
        if (!lines.months()
                .findOfLine(subscription(), lines.months().running())
                .filter(MonthStatus::isActive)
                .isPresent()) {
            invoices.of(subscription()).row().map(Row::list).ifPresent(this::add);
        }
    }

    private Component alert(MonthStatus status, Optional<Forecast> forecast, Optional<Arrears> arrears) {
        var place = Blocks.div("stack urgent");
        var urgent = alerts.mostUrgent(this, status, forecast, arrears);
        urgent.map(Alert::draw).ifPresent(place::add);
        if (urgent.isEmpty() && alerts.mayAdviseATariff(status)) {
            Runnable advise = () -> cheaperTariffs
                    .computeIfAbsent(status.subscription().id(), id -> alerts.cheaperTariff(status))
                    .ifPresent(cheaper -> place.add(cheaper.draw()));
            if (cheaperTariffs.containsKey(status.subscription().id())) {
                advise.run();
            } else {
                place.getElement().executeJs("return true").then(shown -> advise.run());
            }
        }
        return place;
    }

    private Component meters(MonthStatus status, Optional<Forecast> forecast) {
        var card = MetersCard.of(status);
        comingChange(status).ifPresent(change -> card.addComponentAtIndex(1, Blocks.badge(Level.FINE, change)));
        if (!AllowanceStanding.all(status).isEmpty()) {
            var details = Blocks.onPress(
                    new NativeButton(t("overview.details")),
                    () -> Sheet.showing(
                            t("overview.allowances"),
                            MetersCard.inOrder(status)
                                    .map(standing -> new AllowanceDetails(status, standing, forecast).draw())
                                    .toArray(Component[]::new)));
            details.setClassName("whole-card");
            card.add(details);
        }
        return card;
    }

    /** The next thing that happens to the contract. */
    private Optional<String> comingChange(MonthStatus status) {
        var line = status.subscription();
        if (status.today().isBefore(line.start())) {
            return Optional.of(t("overview.starts", line.start()));
        }
        return line.numbers()
                .after(line.id())
                .map(next -> t("overview.new-number", next.start(), next.number()))
                .or(() -> tariffChanges
                        .ordered(line)
                        .filter(any -> status.current())
                        .map(next -> t(
                                "overview.new-tariff",
                                status.month().plusMonths(1).atDay(1),
                                next.name())))
                .or(() -> Optional.ofNullable(line.numbers().end()).map(end -> t("overview.ends", end)));
    }

    private static Component shortcuts(MonthStatus status) {
        long id = status.subscription().id();
        var shortcuts = new Nav();
        shortcuts.setClassName("shortcuts");
        shortcuts.setAriaLabel(t("overview.shortcuts"));
        Stream.of(Page.REFILLS, Page.ROAMING, Page.COST_CONTROL)
                .filter(page -> page.isOpenTo(Viewer.actor()))
                .filter(page -> page != Page.REFILLS || RefillsScreen.hasContent(status))
                .forEach(page ->
                        shortcuts.add(shortcut(Keywords.of(page), t("overview.shortcut", page), page.path(id))));
        boolean locked = Bars.active(status).contains(Bar.SIM);
        shortcuts.add(shortcut("lock", t(locked ? "control.bar.sim" : "overview.shortcut.lock"), Page.lostPhone(id)));
        return shortcuts;
    }

    private static Anchor shortcut(String icon, String name, String address) {
        return new Anchor(address, Blocks.icon(icon), new Span(name));
    }
}
