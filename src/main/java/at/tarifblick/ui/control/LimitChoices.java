package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.CostLimits;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.spring.annotation.SpringComponent;

/** Opens a sheet with what a subscriber can do about one limit, such as going on past its stop. */
@SpringComponent
public class LimitChoices {
    private final CostLimits limits;

    LimitChoices(CostLimits limits) {
        this.limits = limits;
    }

    public void open(Screen screen, MonthStatus status, LimitStanding standing) {
        Sheet.showing(t("usage.limit", standing.limit()), new LimitCard(screen, limits, status, standing).draw());
    }
}
