package at.tarifblick.ui.overview;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.advice.Comparisons;
import at.tarifblick.advice.Forecast;
import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.Bars;
import at.tarifblick.control.Gate;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.NetworkState;
import at.tarifblick.control.NetworkStates;
import at.tarifblick.control.Restriction;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Use;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Brief;
import at.tarifblick.ui.control.LimitChoices;
import at.tarifblick.ui.help.DataRequestOffers;
import at.tarifblick.ui.invoices.Arrears;
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.refills.RefillOffers;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the overview's one alert. What stops a line comes first, then debts, and then what would save money. */
@SpringComponent
class Alerts {
    private final NetworkStates network;
    private final LimitChoices limits;
    private final RefillOffers refills;
    private final PackOffers packs;
    private final Comparisons comparisons;
    private final DataRequestOffers requests;

    Alerts(
            NetworkStates network,
            LimitChoices limits,
            RefillOffers refills,
            PackOffers packs,
            Comparisons comparisons,
            DataRequestOffers requests) {
        this.requests = requests;
        this.network = network;
        this.limits = limits;
        this.refills = refills;
        this.packs = packs;
        this.comparisons = comparisons;
    }

    /** A user's request for data is the remedy of their stop, so it leads. A debt goes before an offer once it has had a reminder. */
    Optional<Alert> mostUrgent(
            Screen screen, MonthStatus status, Optional<Forecast> forecast, Optional<Arrears> arrears) {
        long id = status.subscription().id();
        return request(screen, status)
                .or(() -> stop(screen, status, forecast, arrears))
                .or(() -> arrears.filter(Arrears::reminded).map(owed -> owed.alert(id)))
                .or(() -> offer(screen, status, forecast))
                .or(() -> throttle(screen, status))
                .or(() -> runningLow(screen, status))
                .or(() -> arrears.map(owed -> owed.alert(id)));
    }

    Optional<Alert> request(Screen screen, MonthStatus status) {
        return requests.waitingFor(screen, status);
    }

    /** What keeps the line from being used now. */
    Optional<Alert> stop(Screen screen, MonthStatus status, Optional<Forecast> forecast, Optional<Arrears> arrears) {
        if (!status.isActive()) {
            return Optional.empty();
        }
        if (status.subscription().suspended()) {
            return Optional.of(blocked(status, arrears));
        }
        if (Bars.active(status).contains(Bar.SIM)) {
            return Optional.of(simLocked(status));
        }
        return Stream.of(Limit.values())
                .map(limit -> LimitStanding.of(status, limit))
                .filter(standing -> standing.stops(status) && !standing.spent().isZero())
                .findFirst()
                .map(standing -> limitReached(screen, status, standing))
                .or(() -> status.isOutOfData() ? Optional.of(outOfData(screen, status, forecast)) : Optional.empty());
    }

    /** It rates three months under each tariff, so the overview asks only after it is drawn. */
    Optional<Alert> cheaperTariff(MonthStatus status) {
        return comparisons
                .cheaper(status.subscription())
                .map(cheaper -> new Alert(
                        Level.FINE,
                        t("overview.cheaper", cheaper.change().target().name(), cheaper.monthlySaving()),
                        "",
                        Blocks.primaryLink(t("overview.compare"), Page.TARIFF.path(status) + "/compare")));
    }

    boolean mayAdviseATariff(MonthStatus status) {
        return Viewer.decides() && status.isActive() && comparisons.canChange(status.subscription());
    }

    private Optional<Alert> offer(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        return Viewer.decides() && status.isActive()
                ? refills.advised(screen, status, forecast).or(() -> packs.advised(screen, status, forecast))
                : Optional.empty();
    }

    private static Alert blocked(MonthStatus status, Optional<Arrears> arrears) {
        return new Alert(
                Level.REACHED,
                t("payments.blocked"),
                arrears.map(owed -> t("overview.blocked-until-paid", owed.amount()))
                        .orElse(t("payments.blocked-text")),
                Viewer.decides() ? Blocks.primaryLink(t("invoices.pay"), Page.INVOICES.path(status)) : null);
    }

    private Alert simLocked(MonthStatus status) {
        var stage = network.of(status).of(Restriction.BAR_SIM);
        boolean confirmed = stage == NetworkState.Stage.CONFIRMED;
        return new Alert(
                Level.REACHED,
                t(confirmed ? "overview.sim-locked" : "control.network.sim-unconfirmed"),
                confirmed ? t("control.bar-effect.sim") : t("control.network.set", stage),
                Blocks.primaryLink(
                        t("overview.choose"),
                        Page.lostPhone(status.subscription().id())));
    }

    private Alert limitReached(Screen screen, MonthStatus status, LimitStanding standing) {
        return new Alert(
                Level.REACHED,
                t("control.stopped", standing.limit()),
                isOffline(status, standing)
                        ? t("overview.offline-at-own-limit", Brief.money(requireNonNull(standing.amount())))
                        : limits.stopInWords(status, standing),
                Viewer.decides()
                        ? Blocks.primary(t("overview.choose"), () -> limits.open(screen, status, standing))
                        : requests.askButton(screen, status)
                                .filter(any -> standing.limit() == Limit.DATA_HOME)
                                .orElse(null));
    }

    /** The personal limit stops data at home only once the included data is gone. */
    private static boolean isOffline(MonthStatus status, LimitStanding standing) {
        return standing.limit() == Limit.PERSONAL
                && Gate.check(status, Use.data(Country.HOME, 1)) == Verdict.PERSONAL_LIMIT;
    }

    private Alert outOfData(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        var remedy = offer(screen, status, forecast)
                .map(Alert::remedy)
                .orElseGet(() -> AllowanceStanding.of(status, Allowance.DATA)
                                .filter(data -> data.canBeToppedUp(status))
                                .isPresent()
                        ? Blocks.primaryLink(t("overview.more-data"), Page.REFILLS.path(status))
                        : Blocks.primaryLink(t("overview.compare"), Page.TARIFF.path(status) + "/compare"));
        return new Alert(
                Level.REACHED,
                t("overview.out-of-data"),
                t(
                        "overview.out-of-data-text",
                        Viewer.formats().day(status.terms().lastDay())),
                Viewer.decides() ? remedy : requests.askButton(screen, status).orElse(null));
    }

    /** For a line's own user, who can only ask the holder for more. */
    private Optional<Alert> runningLow(Screen screen, MonthStatus status) {
        return requests.askButton(screen, status).map(ask -> new Alert(Level.NEAR, t("overview.data-low"), "", ask));
    }

    private Optional<Alert> throttle(Screen screen, MonthStatus status) {
        return status.throttledKbit()
                .filter(kbit -> status.isActive())
                .map(kbit -> new Alert(
                        Level.NEAR,
                        t("overview.throttled", kbit),
                        t(
                                "overview.throttled-text",
                                Viewer.formats().day(status.terms().lastDay())),
                        mayAdviseATariff(status)
                                ? Blocks.primaryLink(t("overview.compare"), Page.TARIFF.path(status) + "/compare")
                                : requests.askButton(screen, status).orElse(null)));
    }
}
