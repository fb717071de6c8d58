package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** What is left of a line's allowances: the main one as a ring, and the others as bars beside it. */
final class MetersCard {
    private MetersCard() {}

    static Div of(MonthStatus status) {
        var main = AllowanceStanding.main(status);
        var meters = Blocks.div("meters-body");
        main.ifPresent(standing -> meters.add(ring(new MeterReading(status, standing))));
        meters.add(Blocks.div(
                "gauges",
                inOrder(status)
                        .filter(standing -> !main.equals(Optional.of(standing)))
                        .map(standing -> new MeterReading(status, standing).gauge())));
        return Blocks.div(
                "card meters-card",
                Blocks.div(
                        "meters-line",
                        new Span(status.subscription().number().national() + " · "
                                + status.tariff().name()),
                        new Span(timeLeft(status))),
                meters,
                Blocks.div("meters-line meters-foot", new Span(Viewer.freshness(status))));
    }

    /** Data first. */
    static Stream<AllowanceStanding> inOrder(MonthStatus status) {
        return AllowanceStanding.all(status).stream()
                .sorted(Comparator.comparing(standing -> standing.allowance().measure() != Measure.VOLUME));
    }

    private static Component ring(MeterReading reading) {
        var words = Blocks.div(
                "ring-words",
                new Span(reading.caption()),
                Blocks.span("figure", reading.quantity()),
                new Span(reading.outOf()));
        var ring = Blocks.div("ring", reading.meter(), words);
        reading.warning().ifPresent(ring::add);
        if (reading.standing().isUnlimited()) {
            ring.add(Blocks.badge(Level.FINE, t("unit.unlimited")));
        }
        return ring;
    }

    private static String timeLeft(MonthStatus status) {
        if (!status.isActive()) {
            return "";
        }
        long days = ChronoUnit.DAYS.between(status.today(), status.terms().lastDay());
        return days == 0 ? t("overview.last-day") : Viewer.texts().count("overview.days-left", days);
    }
}
