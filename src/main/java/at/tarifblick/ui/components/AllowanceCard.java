package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.ui.Viewer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;

/** One allowance: what is left, until when, and what happens after it. */
public final class AllowanceCard {
    private AllowanceCard() {}

    public static Div of(MonthStatus status, AllowanceStanding standing, Optional<Forecast> forecast) {
        var allowance = standing.allowance();
        var words = Viewer.words(status.tariff());
        var name = t("usage.allowance", allowance);
        var level = standing.level();
        var card = Blocks.cardWith(
                name, level == Level.FINE ? new Span() : Blocks.badge(level, t("control.allowance-level", level)));
        var left = words.rough(allowance, standing.usable());
        var used = t(
                "overview.used", words.roughUp(allowance, standing.used()), words.rough(allowance, standing.granted()));
        card.addClassName("allowance");
        card.add(
                Blocks.div(
                        "left",
                        Blocks.span("amount", t(status.over() ? "overview.unused" : "overview.still", left)),
                        Blocks.span(
                                "quiet",
                                status.over()
                                        ? ""
                                        : t(
                                                "overview.until",
                                                Viewer.formats()
                                                        .day(status.terms().lastDay())))),
                new Meter(name, standing.used(), standing.granted(), level, used),
                Blocks.quiet(used + " " + t(standing.afterwards(status))));
        if (standing.isCutShortByData()) {
            card.add(Blocks.quiet(t("overview.eu-cut-short")));
        }
        forecast.filter(expected -> allowance != Allowance.DATA)
                .flatMap(expected -> expected.runsOut(standing.stock()))
                .ifPresent(day -> card.add(Blocks.quiet(
                        t("overview.forecast.allowance", Viewer.formats().day(day)))));
        return card;
    }
}
