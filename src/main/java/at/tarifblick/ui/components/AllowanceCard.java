package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.month.Bucket;
import at.tarifblick.rating.month.Standing;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.TariffWords;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;

/** One meter: what is left, until when, what it is made of, and what happens after it. */
public final class AllowanceCard {
    private AllowanceCard() {}

    public static Div of(MonthStatus status, AllowanceStanding standing, Optional<Forecast> forecast) {
        var allowance = standing.allowance();
        var words = Viewer.words(status.tariff());
        var name = words.name(standing.stock());
        var level = standing.level();
        var card = Blocks.cardWith(
                name, level == Level.FINE ? new Span() : Blocks.badge(level, t("control.allowance-level", level)));
        card.addClassName("allowance");
        var spent = words.roughUp(allowance, standing.used());
        if (standing.isUnlimited()) {
            card.add(Blocks.div(
                    "left",
                    Blocks.span("amount", t("overview.spent", spent)),
                    Blocks.span("quiet", t("unit.unlimited"))));
            return card;
        }
        var used = t("overview.used", spent, words.rough(allowance, standing.granted()));
        card.add(
                Blocks.div(
                        "left",
                        Blocks.span(
                                "amount",
                                t(
                                        status.over() ? "overview.unused" : "overview.still",
                                        words.rough(allowance, standing.usable()))),
                        Blocks.span("quiet", status.over() ? "" : until(standing))),
                new Meter(name, standing.used(), standing.granted(), level, used),
                Blocks.quiet(used + " " + t(standing.afterwards(status))));
        origins(standing, words).ifPresent(card::add);
        standing.started()
                .ifPresent(started ->
                        card.add(Blocks.quiet(t("overview.started", words.rough(allowance, started.size())))));
        if (standing.isCarriedOver()
                && status.terms().contract().covers(status.month().plusMonths(1).atDay(1))) {
            card.add(Blocks.quiet(t(
                    "overview.carried-on",
                    words.rough(allowance, status.tariff().included().carryOverMegabytes() * Volume.MB))));
        }
        if (standing.isCutShortByData()) {
            card.add(Blocks.quiet(t("overview.eu-cut-short")));
        }
        forecast.filter(expected -> !AllowanceStanding.main(status).equals(Optional.of(standing)))
                .flatMap(expected -> expected.runsOut(standing.stock()))
                .ifPresent(day -> card.add(Blocks.quiet(
                        t("overview.forecast.allowance", Viewer.formats().day(day)))));
        return card;
    }

    /** A pass ends at its hour. */
    private static String until(AllowanceStanding standing) {
        var last = standing.standing().shares().stream()
                .map(Standing.Share::bucket)
                .max(Comparator.comparing(Bucket::until));
        return t(
                "overview.until",
                last.filter(bucket -> bucket.source() == Source.PASS)
                        .map(pass -> Viewer.formats().dateTime(pass.until()))
                        .orElse(Viewer.formats().day(standing.until())));
    }

    private static Optional<Component> origins(AllowanceStanding standing, TariffWords words) {
        var shares = standing.standing().shares().stream()
                .filter(share -> share.bucket().source() != Source.STARTED)
                .toList();
        if (shares.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(Blocks.quiet(t(
                "overview.made-of",
                shares.stream()
                        .sorted(Comparator.comparing(share -> share.bucket().source() != Source.PACKAGE))
                        .map(share -> words.texts()
                                .of(
                                        "overview.share",
                                        share.bucket().source(),
                                        words.rough(standing.allowance(), share.size())))
                        .collect(Collectors.joining(", ")))));
    }
}
