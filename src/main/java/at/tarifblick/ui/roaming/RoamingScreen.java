package at.tarifblick.ui.roaming;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.FairUseCase;
import at.tarifblick.control.FairUseStanding;
import at.tarifblick.control.FairUseWatch;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.AllowanceCard;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.control.BarSwitch;
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;

@Route(value = "line/:id/roaming", layout = Shell.class)
@PermitAll
public class RoamingScreen extends LineScreen {
    private final FairUseWatch fairUse;
    private final BarSwitch bars;
    private final PackOffers packs;

    RoamingScreen(Lines lines, FairUseWatch fairUse, BarSwitch bars, PackOffers packs) {
        super(Page.ROAMING, lines);
        this.fairUse = fairUse;
        this.bars = bars;
        this.packs = packs;
    }

    @Override
    protected boolean isLive() {
        return false;
    }

    @Override
    protected void draw() {
        var status = activeStatus();
        if (!status.tariff().roaming().isOffered()
                && status.tariff().refills().extras().isEmpty()) {
            add(Blocks.empty(
                    t("roaming.none"),
                    t("roaming.none-text", status.tariff().name()),
                    Blocks.linkButton(t("tariff.compare"), Page.TARIFF.path(status) + "/compare")));
            return;
        }
        add(planner(status));
        var pair = Blocks.div(
                "pair",
                AllowanceStanding.all(status).stream()
                        .filter(meter -> meter.stock().isEuLimit()
                                || meter.stock().scope().in().stream().anyMatch(country -> !country.isHome()))
                        .map(meter -> opened(status, meter)));
        fairUse.standing(status).ifPresent(standing -> pair.add(fairUse(status, standing)));
        add(pair, freshness(status));
    }

    private Component planner(MonthStatus status) {
        var country = Fields.country(t("roaming.where"), false);
        var plan = Blocks.announced("stack");
        country.addValueChangeListener(change -> {
            plan.removeAll();
            country.getOptionalValue()
                    .ifPresent(chosen -> plan.add(new TripPlan(this, bars, packs, activeStatus()).draw(chosen)));
            if (change.isFromClient()) {
                remember(
                        Page.ROAMING.path(subscription().id()),
                        "country",
                        country.getOptionalValue().map(Country::code).orElse(""));
            }
        });
        parameter("country")
                .flatMap(code -> Country.all().stream()
                        .filter(known -> known.code().equals(code) && !known.isHome())
                        .findFirst())
                .ifPresent(country::setValue);
        return Blocks.card(
                t("roaming.planner"),
                Blocks.quiet(t("roaming.planner-text", status.tariff().name())),
                country,
                plan);
    }

    private static Component fairUse(MonthStatus status, FairUseStanding standing) {
        var level = standing.isSurcharged()
                ? Level.REACHED
                : standing.stage() == FairUseCase.Stage.WARNED ? Level.NEAR : Level.FINE;
        var card = Blocks.cardWith(t("roaming.fair-use"), Blocks.badge(level, t("roaming.fair-use.level", level)));
        var surcharges = FairUseStanding.surcharges(status);
        card.add(Blocks.paragraph(
                switch (standing.stage()) {
                    case CLEARED ->
                        t(
                                standing.pattern().isMostlyAbroad()
                                        ? "roaming.fair-use.observing"
                                        : "roaming.fair-use.cleared");
                    case WARNED -> t("roaming.fair-use.warned", standing.deadline(), surcharges);
                    case SURCHARGED -> t("roaming.fair-use.surcharged", requireNonNull(standing.since()), surcharges);
                    case SET_BY_STAFF ->
                        t("roaming.fair-use.set-by-staff", requireNonNull(standing.since()), surcharges);
                }));
        var pattern = standing.pattern();
        var words = Viewer.words(status.tariff());
        var table = new DataTable(t("roaming.since", standing.observedFrom()), t("roaming.at-home"), t("roaming.in-eu"))
                .narrow()
                .figuresFrom(1);
        table.row(t("roaming.days"), pattern.homeDays(), pattern.euDays());
        if (status.tariff().services().contains(Service.CALL)) {
            table.row(
                    t("usage.allowance.minutes"),
                    pattern.atHome().seconds() / 60,
                    pattern.inEu().seconds() / 60);
        }
        table.row(
                t("usage.allowance.sms"), pattern.atHome().sms(), pattern.inEu().sms());
        table.row(
                t("usage.allowance.data"),
                words.usedVolume(pattern.atHome().bytes() * Volume.BYTE),
                words.usedVolume(pattern.inEu().bytes() * Volume.BYTE));
        card.add(table, Blocks.quiet(t("roaming.fair-use.measured")), Blocks.quiet(t("roaming.fair-use.rule")));
        return card;
    }

    private static Component opened(MonthStatus status, AllowanceStanding meter) {
        var allowance = new AllowanceCard(status, meter, Optional.empty());
        allowance.details().setOpen(true);
        return Blocks.div("card allowances", allowance);
    }
}
