package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.advice.Forecasts;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.payments.PaymentPlans;
import at.tarifblick.payments.PlanSentences;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.selfservice.Diagnosis;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.GoodFor;
import at.tarifblick.ui.control.BarSwitch;
import at.tarifblick.ui.control.LimitChoices;
import at.tarifblick.ui.refills.RefillOffers;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts a {@link Diagnosis} into words, with what the viewer can do about it on the spot. */
@SpringComponent
class Remedies {
    private final BarSwitch bars;
    private final LimitChoices limits;
    private final RefillOffers refills;
    private final DataRequestOffers requests;
    private final PaymentPlans plans;
    private final Forecasts forecasts;
    private final Months months;

    Remedies(
            BarSwitch bars,
            LimitChoices limits,
            RefillOffers refills,
            DataRequestOffers requests,
            PaymentPlans plans,
            Forecasts forecasts,
            Months months) {
        this.bars = bars;
        this.limits = limits;
        this.refills = refills;
        this.requests = requests;
        this.plans = plans;
        this.forecasts = forecasts;
        this.months = months;
    }

    Component draw(Screen screen, MonthStatus status, Country country, Diagnosis diagnosis) {
        var lastDay = Viewer.formats().day(status.terms().lastDay());
        return switch (diagnosis) {
            case Diagnosis.OutOfContract() -> outOfContract(status);
            case Diagnosis.Arrears() -> arrears(status);
            case Diagnosis.Barred(var bar) -> barred(screen, status, bar);
            case Diagnosis.LimitReached(var limit) -> limitReached(screen, status, country, limit);
            case Diagnosis.NotOffered() ->
                Blocks.alert(
                        Level.REACHED,
                        t("help.data.not-offered", country),
                        t("help.data.not-offered-text"),
                        Blocks.primaryLink(
                                t("help.data.to-options"),
                                country.isHome()
                                        ? Page.TARIFF.path(status)
                                        : Page.ROAMING.path(status) + "?country=" + country.code()));
            case Diagnosis.UsedUp() ->
                withMoreData(
                        screen,
                        status,
                        country,
                        Blocks.alert(Level.REACHED, t("help.data.used-up"), t("help.data.used-up-text", lastDay)));
            case Diagnosis.Throttled(int kbit) ->
                withMoreData(
                        screen,
                        status,
                        country,
                        Blocks.alert(
                                Level.NEAR,
                                t("help.data.throttled", kbit),
                                t("help.data.throttled-text", lastDay) + " " + GoodFor.slowedTo(kbit)));
            case Diagnosis.Unconfirmed(var stage) ->
                Blocks.alert(Level.NEAR, t("help.data.unconfirmed"), t("help.data.unconfirmed", stage));
            case Diagnosis.NothingFound() -> Blocks.alert(Level.FINE, t("help.data.fine"), t("help.data.fine-text"));
        };
    }

    private static Component outOfContract(MonthStatus status) {
        var numbers = status.subscription().numbers();
        var end = numbers.end();
        return Blocks.alert(
                Level.REACHED,
                t("help.data.no-contract"),
                status.subscription().isWithdrawn()
                        ? ""
                        : end == null || status.today().isBefore(numbers.start())
                                ? t("help.data.starts", numbers.start())
                                : t("help.data.ended", end));
    }

    private Component arrears(MonthStatus status) {
        var alert = Blocks.alert(Level.REACHED, t("help.data.arrears"), t("help.data.arrears-text"));
        if (!Viewer.decides()) {
            return forTheHolder(alert);
        }
        plans.sentences(plans.of(Viewer.actor(), status.subscription().customerId())).transfers().stream()
                .filter(PlanSentences.Transfer::overdue)
                .forEach(transfer ->
                        alert.add(Blocks.paragraph(t(transfer.request().then(transfer.details())))));
        alert.add(Blocks.div("actions", Blocks.primaryLink(t("help.data.pay"), Page.INVOICES.path(status))));
        return alert;
    }

    private Component barred(Screen screen, MonthStatus status, Bar bar) {
        var alert = Blocks.alert(Level.REACHED, t("help.data.barred", bar), t("help.data.barred-text", bar));
        if (!Viewer.decides()) {
            return forTheHolder(alert);
        }
        var lift = bars.button(screen, status, bar);
        lift.addThemeName("primary");
        alert.add(Blocks.div("actions", lift));
        return alert;
    }

    /** A refill is the cheaper way on, so where one helps it has the filled button. */
    private Component limitReached(Screen screen, MonthStatus status, Country country, Limit limit) {
        var standing = LimitStanding.of(status, limit);
        var alert = Blocks.alert(
                Level.REACHED,
                t("help.data.limit", limit),
                t(
                        "help.data.limit-text",
                        requireNonNull(standing.amount()),
                        Viewer.formats().day(status.terms().lastDay())));
        var moreData = moreData(screen, status, country);
        if (!Viewer.decides()) {
            forTheHolder(alert);
        } else {
            Runnable open = () -> limits.open(screen, status, standing);
            var label = t("help.data.limit-choices");
            alert.add(Blocks.div(
                    "actions", moreData.isPresent() ? Blocks.button(label, open) : Blocks.primary(label, open)));
        }
        return Blocks.div("stack", Stream.concat(Stream.of(alert), moreData.stream()));
    }

    private Component withMoreData(Screen screen, MonthStatus status, Country country, Div alert) {
        var moreData = moreData(screen, status, country);
        if (moreData.isEmpty() && Viewer.decides()) {
            alert.add(Blocks.div("actions", Blocks.primaryLink(t("help.data.to-options"), Page.TARIFF.path(status))));
        }
        return Blocks.div("stack", Stream.concat(Stream.of(alert), moreData.stream()));
    }

    private Optional<Component> moreData(Screen screen, MonthStatus status, Country country) {
        if (!Diagnosis.refillHelps(status, country)) {
            return Optional.empty();
        }
        if (!Viewer.decides()) {
            return requests.askButton(screen, status)
                    .map(ask -> Blocks.alert(Level.FINE, t("help.data.refill"), "", ask));
        }
        return Optional.of(requests.waitingFor(screen, status)
                .or(() -> advisedData(screen, status))
                .<Component>map(Alert::draw)
                .orElseGet(() ->
                        refills.group(screen, status, Allowance.DATA, forecasts.of(status, months.records(status)))));
    }

    /** The advice picks among all refills on offer, and minutes would not help here. */
    private Optional<Alert> advisedData(Screen screen, MonthStatus status) {
        boolean dataAlone = Stream.of(Allowance.values())
                .allMatch(allowance -> allowance == Allowance.DATA
                        || RefillOffer.of(status, allowance).isEmpty());
        return dataAlone
                ? refills.advised(screen, status, forecasts.of(status, months.records(status)))
                        .or(() -> refills.advised(screen, status, Optional.empty()))
                : Optional.empty();
    }

    private static Div forTheHolder(Div alert) {
        alert.add(Blocks.paragraph(t("help.holder-only")));
        return alert;
    }
}
