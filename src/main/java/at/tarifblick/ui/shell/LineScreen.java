package at.tarifblick.ui.shell;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.contract.Subscription;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Subject;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A screen about one subscription. Subscribers and staff see the same one; the services decide who may. */
public abstract class LineScreen extends Screen {
    /** The customer whose account staff have open in this tab. */
    record Opened(long customerId) {}

    protected final Lines lines;
    private @Nullable Subscription subscription;
    private long revision;

    protected LineScreen(Page page, Lines lines) {
        super(page);
        this.lines = lines;
    }

    /** Whether it is drawn anew when usage or a notice comes in. A screen with a form is not. */
    protected boolean isLive() {
        return true;
    }

    @Override
    protected final void load() {
        if (!page().isOpenTo(Viewer.actor())) {
            throw new Unavailable();
        }
        // First, so that what comes in while the screen is drawn counts as new.
        revision = revisionOf(
                Viewer.actor().isStaff()
                        ? lines.subscriptions().get(Viewer.actor(), routeId()).customerId()
                        : Viewer.actor().customerId());
        var loaded = lines.subscriptions().get(Viewer.actor(), routeId());
        subscription = loaded;
        Subject.mark(this, texts -> {
            if (Viewer.actor().isStaff()) {
                return Subject.of(lines.customers().get(Viewer.actor(), loaded.customerId()), loaded.number())
                        .in(texts);
            }
            return isAboutOneLine() ? loaded.number().national() : "";
        });
        var opened = new Opened(loaded.customerId());
        if (Viewer.actor().isStaff() && !opened.equals(ComponentUtil.getData(UI.getCurrent(), Opened.class))) {
            lines.customers().open(Viewer.actor(), loaded.customerId());
            ComponentUtil.setData(UI.getCurrent(), Opened.class, opened);
        }
    }

    @Override
    protected Optional<String> parentAddress() {
        return page().parent().map(parent -> parent.path(subscription().id()));
    }

    /** Whether it shows one line, so that a customer with several can choose another. Invoices are of them all. */
    protected boolean isAboutOneLine() {
        return page() != Page.INVOICES && page() != Page.NOTICES;
    }

    /** The same screen for another of the customer's lines. */
    protected String addressFor(Subscription other) {
        return page().path(other.id());
    }

    /** Whether anything of the customer has changed since it last caught up. */
    final boolean isOutdated() {
        return revisionOf(subscription().customerId()) != revision;
    }

    final void catchUp() {
        if (isLive()) {
            redraw();
        } else {
            revision = revisionOf(subscription().customerId());
        }
    }

    private long revisionOf(long customerId) {
        return lines.subscriptions().revisionOf(Viewer.actor(), customerId);
    }

    public final Subscription subscription() {
        return requireNonNull(subscription);
    }

    /** The URL's month, kept within the contract and not beyond the running one. */
    public final YearMonth month() {
        var running = lines.months().running();
        var asked = parameter("month")
                .filter(month -> month.matches("\\d{4}-(0[1-9]|1[0-2])"))
                .map(YearMonth::parse)
                .filter(running::isAfter);
        return subscription().nearestMonth(asked.orElse(running));
    }

    protected final MonthStatus status() {
        return lines.months().status(subscription(), month());
    }

    /** For screens about the present, which have nothing to show unless the contract runs today. */
    protected final MonthStatus activeStatus() {
        return lines.months()
                .find(subscription(), lines.months().running())
                .filter(MonthStatus::isActive)
                .orElseThrow(() -> new Refused("contract-inactive"));
    }

    public final boolean isInService() {
        return lines.months()
                .find(subscription(), lines.months().running())
                .filter(MonthStatus::isActive)
                .isPresent();
    }

    protected static Component freshness(MonthStatus status) {
        return Blocks.quiet(Viewer.freshness(status));
    }

    protected final Component monthSwitch() {
        var month = month();
        var earlier = month.minusMonths(1);
        var later = month.plusMonths(1);
        return Blocks.div(
                "month-switch",
                step(earlier, "previous"),
                Blocks.span("month", Viewer.formats().month(month)),
                step(later, "next"));
    }

    /** It leads to the number that the line had in that month. */
    private Component step(YearMonth month, String direction) {
        var then = lines.subscriptions().sameLineIn(subscription(), month);
        if (!then.runsIn(month) || month.isAfter(lines.months().running())) {
            return Blocks.div("step off", Blocks.icon(direction));
        }
        var link = new Anchor(page().path(then.id()) + "?month=" + month, Blocks.icon(direction));
        link.setClassName("step");
        link.setAriaLabel(Viewer.formats().month(month));
        return link;
    }
}
