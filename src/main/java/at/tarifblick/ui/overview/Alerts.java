package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Bars;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.GoodFor;
import com.vaadin.flow.component.Component;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What stops or slows the line right now, each with the way out. */
final class Alerts {
    /** @param wayOut absent where there is nothing to do about it */
    record Alert(
            Level level,
            String title,
            String text,
            @Nullable Component wayOut) {
        Component told() {
            return Blocks.alert(level, title, text);
        }

        Component withWayOut() {
            return Blocks.alert(level, title, text, requireNonNull(wayOut));
        }
    }

    private Alerts() {}

    static List<Alert> of(MonthStatus status, NetworkStates network) {
        var alerts = new ArrayList<Alert>();
        var subscription = status.subscription();
        var end = subscription.numbers().end();
        subscription
                .numbers()
                .after(subscription.id())
                .ifPresent(next -> alerts.add(
                        new Alert(Level.FINE, t("overview.new-number", next.start(), next.number()), "", null)));
        if (status.today().isBefore(subscription.start())) {
            alerts.add(new Alert(Level.FINE, t("overview.starts", subscription.start()), "", null));
        } else if (end != null && YearMonth.from(end).equals(status.month())) {
            alerts.add(new Alert(Level.FINE, t("overview.ends", end), "", null));
        }
        if (!status.isActive()) {
            return alerts;
        }
        Supplier<Component> wayOut = () -> Blocks.linkButton(t("overview.choose"), Page.COST_CONTROL.path(status));
        if (subscription.suspended()) {
            alerts.add(new Alert(
                    Level.REACHED,
                    t("payments.blocked"),
                    t("payments.blocked-text"),
                    Blocks.linkButton(t("nav.invoices"), Page.INVOICES.path(status))));
        }
        if (Bars.active(status).contains(Bar.SIM)) {
            var stage = network.of(status).of(Restriction.BAR_SIM);
            boolean confirmed = stage == NetworkState.Stage.CONFIRMED;
            alerts.add(new Alert(
                    Level.REACHED,
                    t(confirmed ? "overview.sim-locked" : "control.network.sim-unconfirmed"),
                    confirmed ? t("control.bar-effect.sim") : t("control.network.set", stage),
                    wayOut.get()));
        }
        for (var limit : Limit.values()) {
            var standing = LimitStanding.of(status, limit);
            if (standing.stops(status) && !standing.spent().isZero()) {
                alerts.add(new Alert(
                        Level.REACHED,
                        t("control.stopped", limit),
                        Viewer.texts().of("control.stopped-text", limit, requireNonNull(standing.amount())),
                        wayOut.get()));
            }
        }
        if (status.isOutOfData()) {
            boolean sellsMore = AllowanceStanding.of(status, Allowance.DATA)
                    .filter(data -> data.canBeToppedUp(status))
                    .isPresent();
            alerts.add(new Alert(
                    Level.REACHED,
                    t("overview.out-of-data"),
                    t(
                            "overview.out-of-data-text",
                            Viewer.formats().day(status.terms().lastDay())),
                    sellsMore
                            ? Blocks.linkButton(t("overview.more-data"), Page.REFILLS.path(status))
                            : Blocks.linkButton(t("tariff.compare"), Page.TARIFF.path(status) + "/compare")));
        }
        status.throttledKbit()
                .ifPresent(kbit -> alerts.add(new Alert(
                        Level.NEAR,
                        t("overview.throttled", kbit),
                        t(
                                        "overview.throttled-text",
                                        Viewer.formats().day(status.terms().lastDay())) + " " + GoodFor.slowedTo(kbit),
                        null)));
        return alerts;
    }
}
