package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import java.math.RoundingMode;
import java.util.Optional;

/** The ten-second answer: the data that is left, the cost so far, where both are heading, and how fresh this is. */
final class Headline {
    private Headline() {}

    static Component of(MonthStatus status, Optional<Forecast> forecast) {
        var formats = Viewer.formats();
        var figures = Blocks.div("headline-figures");
        AllowanceStanding.main(status).ifPresent(main -> figures.add(figure(status, main)));
        var total = status.balance().bill().total();
        figures.add(figure(
                nameOfTotal(status),
                formats.money(total.cents() < 0 ? total.negated() : total),
                t("overview.with-vat")));
        var headline = Blocks.div(
                "headline",
                Blocks.span(
                        "headline-line",
                        status.subscription().number().national() + " · "
                                + status.tariff().name()),
                figures);
        forecast.ifPresent(expected ->
                headline.add(Blocks.div("headline-forecast", Blocks.icon("trend"), new Span(outlook(expected)))));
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

    private static Component figure(MonthStatus status, AllowanceStanding main) {
        var words = Viewer.words(status.tariff());
        var name = words.name(main.stock());
        return main.isUnlimited()
                ? figure(t("overview.spent", name), words.roughUp(main.allowance(), main.used()), t("unit.unlimited"))
                : figure(
                        t(status.over() ? "overview.was-left" : "overview.left", name),
                        words.rough(main.allowance(), main.usable()),
                        t("overview.until", Viewer.formats().day(main.until())));
    }

    private static Component figure(String name, String value, String note) {
        return Blocks.div(
                "headline-figure", Blocks.span("name", name), Blocks.span("value", value), Blocks.span("note", note));
    }
}
