package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;

/** The ten-second answer: the data that is left, the cost so far, where both are heading, and how fresh this is. */
final class Headline {
    private Headline() {}

    static Component of(MonthStatus status, Optional<Forecast> forecast) {
        var formats = Viewer.formats();
        var figures = Blocks.div("headline-figures");
        var allowances = status.terms().allowances();
        allowances.stream()
                .min(Comparator.comparing(allowance -> allowance != Allowance.DATA))
                .ifPresent(main -> figures.add(figure(
                        t(status.over() ? "overview.was-left" : "overview.left", t("usage.allowance", main)),
                        Viewer.words(status.tariff())
                                .rough(main, status.balance().left(main)),
                        t("overview.until", formats.day(status.terms().lastDay())))));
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
        if (status.balance().left(Allowance.DATA) == 0) {
            return t("overview.forecast.cost", total);
        }
        return status.terms()
                .stock(Allowance.DATA)
                .flatMap(forecast::runsOut)
                .filter(day -> day.isBefore(status.terms().lastDay()))
                .map(day -> t("overview.forecast.runs-out", Viewer.formats().day(day), total))
                .orElse(t("overview.forecast.lasts", total));
    }

    private static Component figure(String name, String value, String note) {
        return Blocks.div(
                "headline-figure", Blocks.span("name", name), Blocks.span("value", value), Blocks.span("note", note));
    }
}
