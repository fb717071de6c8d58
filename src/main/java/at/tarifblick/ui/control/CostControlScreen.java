package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Preferences;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.stream.Stream;

@Route(value = "line/:id/cost-control", layout = Shell.class)
@PermitAll
public class CostControlScreen extends LineScreen {
    private final Preferences preferences;
    private final LimitChoices limits;
    private final BarSwitch bars;

    CostControlScreen(Lines lines, LimitChoices limits, BarSwitch bars, Preferences preferences) {
        super(Page.COST_CONTROL, lines);
        this.preferences = preferences;
        this.limits = limits;
        this.bars = bars;
    }

    @Override
    protected void draw() {
        var status = activeStatus();
        var standings = Stream.of(Limit.values())
                .map(limit -> LimitStanding.of(status, limit))
                .toList();
        standings.stream()
                .filter(standing -> standing.stops(status) && !standing.spent().isZero())
                .findFirst()
                .ifPresent(stop -> add(Blocks.alert(
                        Level.REACHED,
                        t("control.stopped", stop.limit()),
                        limits.stopInWords(status, stop),
                        Blocks.primary(t("control.choices"), () -> limits.open(this, status, stop)))));
        var costs = Row.group(
                t("control.limits"),
                Stream.concat(
                        standings.stream().map(standing -> limits.row(this, status, standing)),
                        Stream.of(new Warnings(this, preferences, subscription()).row())
                                .filter(row -> Viewer.decides())));
        boolean calls = status.tariff().services().contains(Service.CALL);
        var barred = Row.group(
                t("control.bars"),
                bars.rows(
                        this, status, Stream.of(Bar.values()).filter(bar -> calls || bar != Bar.INTERNATIONAL_CALLS)));
        barred.add(Blocks.quiet(t("control.bars-text")));
        add(Blocks.div("pair", costs, barred), freshness(status));
    }
}
