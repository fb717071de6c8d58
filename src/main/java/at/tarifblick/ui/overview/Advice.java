package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Comparison;
import at.tarifblick.advice.Comparisons;
import at.tarifblick.advice.Forecast;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.refills.RefillOffers;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one thing that a subscriber might do now: get past a stop, book what makes the month cheaper, or change the tariff. */
final class Advice {
    private final Screen screen;
    private final RefillOffers refills;
    private final PackOffers packs;
    private final Comparisons comparisons;
    private final Map<Long, Optional<Comparison>> cheaperTariffs = new HashMap<>();

    Advice(Screen screen, RefillOffers refills, PackOffers packs, Comparisons comparisons) {
        this.screen = screen;
        this.refills = refills;
        this.packs = packs;
        this.comparisons = comparisons;
    }

    /** Further alerts are told, but without a button of their own. */
    Component of(MonthStatus status, Optional<Forecast> forecast, List<Alerts.Alert> alerts) {
        var place = Blocks.div("stack advice");
        if (!Viewer.decides()) {
            alerts.forEach(alert -> place.add(alert.told()));
            return place;
        }
        var urgent = alerts.stream().filter(alert -> alert.wayOut() != null).findFirst();
        var advice = urgent.map(Alerts.Alert::withWayOut)
                .or(() -> refills.advised(screen, status, forecast).map(Alert::draw))
                .or(() -> packs.advised(screen, status, forecast).map(Alert::draw));
        advice.ifPresent(place::add);
        alerts.stream()
                .filter(alert -> !urgent.equals(Optional.of(alert)))
                .map(Alerts.Alert::told)
                .forEach(place::add);
        if (advice.isEmpty() && status.isActive() && comparisons.canChange(status.subscription())) {
            if (cheaperTariffs.containsKey(status.subscription().id())) {
                adviseTariff(place, status);
            } else {
                // It rates three months under each tariff, which the figures should not wait for.
                place.getElement().executeJs("return true").then(shown -> adviseTariff(place, status));
            }
        }
        return place;
    }

    private void adviseTariff(Div place, MonthStatus status) {
        cheaperTariffs
                .computeIfAbsent(status.subscription().id(), id -> comparisons.cheaper(status.subscription()))
                .ifPresent(cheaper -> place.add(Blocks.alert(
                        Level.FINE,
                        t("overview.cheaper", cheaper.change().target().name(), cheaper.monthlySaving()),
                        "",
                        Blocks.linkButton(t("tariff.compare"), Page.TARIFF.path(status) + "/compare"))));
    }
}
