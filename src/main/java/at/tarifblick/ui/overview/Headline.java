package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import java.math.RoundingMode;
import java.util.Optional;

/** The cost so far, where the month is heading, and how fresh this is. */
final class Headline {
    private Headline() {}

    static Component of(MonthStatus status, Optional<Forecast> forecast) {
        var total = status.balance().bill().total();
        var headline = Blocks.div(
                "headline",
                Blocks.span(
                        "headline-line",
                        status.subscription().number().national() + " · "
                                + status.tariff().name()),
                Blocks.div(
                        "headline-figure",
                        Blocks.span("name", nameOfTotal(status)),
                        Blocks.span("value", Viewer.formats().money(total.cents() < 0 ? total.negated() : total)),
                        Blocks.span("note", t("overview.with-vat"))));
        forecast.ifPresent(expected -> headline.add(Blocks.span("headline-forecast", outlook(expected))));
        headline.add(Blocks.span("headline-fresh", Viewer.freshness(status)));
        return headline;
    }

    static String nameOfTotal(MonthStatus status) {
        if (status.balance().bill().total().cents() < 0) {
            return t(status.over() ? "overview.in-credit-final" : "overview.in-credit");
        }
        return t(status.over() ? "overview.costs-final" : "overview.costs");
    }

    private static String outlook(Forecast forecast) {
        var status = forecast.status();
        var euros = forecast.expectedTotal().euros().setScale(0, RoundingMode.HALF_UP);
        var total = t(
                euros.signum() < 0 ? "overview.forecast.will-credit" : "overview.forecast.will-cost",
                t("unit.euros", Viewer.formats().number(euros.abs(), 0, 0)));
        var data = AllowanceStanding.main(status)
                .filter(main -> main.stock().isDataAtHome() && !main.isUnlimited() && main.level() != Level.REACHED);
        if (data.isEmpty()) {
            return t("overview.forecast.cost", total);
        }
        return forecast.runsOut(data.get().stock())
                .filter(day -> day.isBefore(status.terms().lastDay()))
                .map(day -> t("overview.forecast.runs-out", Viewer.formats().day(day), total))
                .orElse(t("overview.forecast.lasts", total));
    }
}
