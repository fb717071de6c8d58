package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.AllowanceCard;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;

/** The ten-second answer: what the month costs, and what is left. */
final class Glance {
    private Glance() {}

    /** @param opened the stocks whose details are open, kept up to date, so that new usage does not close them */
    static Div of(MonthStatus status, Optional<Forecast> forecast, Set<String> opened) {
        var glance = Blocks.div("glance", Headline.of(status, forecast));
        var all = AllowanceStanding.all(status);
        if (!all.isEmpty()) {
            var meters = Blocks.card(t(
                    status.over() ? "overview.included-final" : "overview.included",
                    Viewer.formats().day(status.terms().lastDay())));
            meters.addClassName("allowances");
            all.stream()
                    .sorted(Comparator.comparing(
                            standing -> standing.allowance().measure() != Measure.VOLUME))
                    .forEach(standing -> {
                        var meter = new AllowanceCard(status, standing, forecast);
                        var id = standing.stock().id();
                        meter.details().setOpen(opened.contains(id));
                        meter.details().addToggleListener(toggle -> {
                            opened.remove(id);
                            if (toggle.isOpened()) {
                                opened.add(id);
                            }
                        });
                        meters.add(meter);
                    });
            glance.add(meters);
        }
        return glance;
    }
}
