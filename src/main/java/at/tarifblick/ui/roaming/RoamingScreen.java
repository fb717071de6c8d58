package at.tarifblick.ui.roaming;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.AllowanceStanding;
import at.tarifblick.control.FairUseWatch;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Meter;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.control.BarSwitch;
import at.tarifblick.ui.control.LimitChoices;
import at.tarifblick.ui.refills.BookedPacks;
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.stream.Stream;

@Route(value = "line/:id/roaming", layout = Shell.class)
@PermitAll
public class RoamingScreen extends LineScreen {
    private final FairUseWatch fairUse;
    private final BarSwitch bars;
    private final LimitChoices limits;
    private final PackOffers packs;
    private final BookedPacks booked;

    RoamingScreen(
            Lines lines,
            FairUseWatch fairUse,
            BarSwitch bars,
            LimitChoices limits,
            PackOffers packs,
            BookedPacks booked) {
        super(Page.ROAMING, lines);
        this.fairUse = fairUse;
        this.bars = bars;
        this.limits = limits;
        this.packs = packs;
        this.booked = booked;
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
            var none = Blocks.empty(
                    t("roaming.none"), t("roaming.none-text", status.tariff().name()));
            if (Viewer.decides()) {
                none.add(Blocks.linkButton(t("tariff.compare"), Page.TARIFF.path(status) + "/compare"));
            }
            add(none);
            return;
        }
        var protection = Stream.concat(
                Stream.of(Limit.DATA_ABROAD, Limit.PERSONAL)
                        .map(limit -> limits.row(this, status, LimitStanding.of(status, limit))),
                bars.rows(this, status, Stream.of(Bar.DATA_OUTSIDE_EU, Bar.ROAMING)));
        var always = Blocks.div("stack", Row.group(t("nav.cost-control"), protection));
        var meters = AllowanceStanding.all(status).stream()
                .filter(meter -> meter.stock().isEuLimit()
                        || meter.stock().scope().in().stream().anyMatch(country -> !country.isHome()))
                .map(meter -> gauge(status, meter))
                .toList();
        if (!meters.isEmpty()) {
            always.addComponentAsFirst(Blocks.div("card", meters.stream()));
        }
        always.add(
                Row.list(fairUse.standing(status).map(standing -> new FairUseRow(status, standing).draw()).stream()));
        add(Blocks.div("pair", planner(), always), freshness(status));
    }

    private Component planner() {
        var country = Fields.country(t("roaming.where"), false);
        country.setHelperText(t("roaming.planner-text"));
        var plan = Blocks.announced("stack");
        country.addValueChangeListener(change -> {
            plan.removeAll();
            country.getOptionalValue()
                    .ifPresent(chosen -> plan.add(new TripPlan(this, packs, booked, activeStatus()).draw(chosen)));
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
        return Blocks.div("stack", Blocks.div("card", country), plan);
    }

    private static Component gauge(MonthStatus status, AllowanceStanding meter) {
        var words = Viewer.words(status.tariff());
        var name = words.name(meter.stock());
        long whole = meter.usableSize(status);
        var left = words.rough(meter.allowance(), meter.usable());
        if (meter.isUnlimited()) {
            return Blocks.fact(name, left);
        }
        var inWords = t("roaming.left", left, words.rough(meter.allowance(), whole));
        var gauge = new Meter(name, meter.usable(), whole, meter.usableLevel(status), inWords).labelled(name, inWords);
        if (meter.usableLevel(status) != Level.FINE) {
            gauge.add(Blocks.badge(meter.usableLevel(status), t("control.allowance-level", meter.usableLevel(status))));
        }
        if (!meter.isCutShortByData()) {
            gauge.add(Blocks.quiet(t(meter.afterwards(status))));
        }
        return gauge;
    }
}
