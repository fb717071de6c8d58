package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Preferences;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.stream.Stream;

@Route(value = "line/:id/cost-control", layout = Shell.class)
@PermitAll
public class CostControlScreen extends LineScreen {
    private final Preferences preferences;
    private final CostLimits limits;
    private final BarSwitch bars;

    CostControlScreen(Lines lines, CostLimits limits, BarSwitch bars, Preferences preferences) {
        super(Page.COST_CONTROL, lines);
        this.preferences = preferences;
        this.limits = limits;
        this.bars = bars;
    }

    @Override
    protected void draw() {
        var status = activeStatus();
        add(Blocks.div(
                "pair",
                Stream.of(Limit.values())
                        .map(limit -> LimitStanding.of(status, limit))
                        .sorted(Comparator.comparing(standing -> !standing.stops(status)))
                        .map(standing -> new LimitCard(this, limits, status, standing).draw())));
        var card = Blocks.card(t("control.bars"), Blocks.quiet(t("control.bars-text")));
        boolean calls = status.tariff().services().contains(Service.CALL);
        card.add(bars.rows(
                this, status, Stream.of(Bar.values()).filter(bar -> calls || bar != Bar.INTERNATIONAL_CALLS)));
        add(card);
        if (Viewer.decides()) {
            add(new AlertsCard(this, preferences, subscription()).draw());
        }
        add(freshness(status));
    }
}
