package at.tarifblick.ui.roaming;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Quote;
import at.tarifblick.advice.Trip;
import at.tarifblick.control.Level;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.QuoteRow;
import at.tarifblick.ui.control.BarSwitch;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;

/** A country's prices, what is included there, which limit protects the trip, and its traps. */
record TripPlan(Screen screen, BarSwitch bars, MonthStatus status) {
    /** Below this, a phone's own background traffic reaches the stop. */
    private static final long TRAP_VOLUME = 1000 * Volume.MB;

    Component draw(Country country) {
        var trip = Trip.to(country, status);
        var words = Viewer.words(status.tariff());
        var plan = Blocks.div("stack");
        var limit = status.terms().limit(Limit.DATA_ABROAD, status.present());
        var megabyte = trip.quotes().stream()
                .filter(quote -> quote.use().service() == Service.DATA)
                .map(Quote::price)
                .findFirst()
                .orElse(Amount.ZERO);
        var stop = trip.dataUntilStop();
        if (trip.freeData() > 0) {
            plan.add(Blocks.callout(
                    Level.FINE,
                    t("roaming.like-home", country),
                    t("roaming.free-data", words.rough(Measure.VOLUME, trip.freeData()))));
        } else if (limit == null && !megabyte.isZero()) {
            plan.add(Blocks.callout(
                    Level.REACHED, t("roaming.data-price", country, megabyte), t("roaming.unprotected")));
        } else if (limit != null && stop != null && stop < TRAP_VOLUME) {
            plan.add(Blocks.callout(
                    Level.NEAR,
                    t("roaming.data-price", country, megabyte),
                    stop == 0 ? t("roaming.stopped", limit) : t("roaming.trap", limit, Math.ceilDiv(stop, Volume.MB))));
        }
        plan.add(Blocks.div(
                "facts", trip.quotes().stream().map(quote -> QuoteRow.of(name(quote, country), quote, words))));
        if (trip.quotes().stream()
                .anyMatch(quote -> quote.use().direction() == Direction.IN
                        && !quote.price().isZero())) {
            plan.add(Blocks.paragraph(t("roaming.incoming-costs")));
        }
        var personal = status.terms().limit(Limit.PERSONAL, status.present());
        plan.add(Blocks.paragraph((limit == null ? t("roaming.no-data-limit") : t("roaming.data-limit", limit)) + " "
                + (personal == null ? t("roaming.no-personal-limit") : t("roaming.personal-limit", personal))));
        plan.add(bars.row(screen, status, trip.inEu() ? Bar.ROAMING : Bar.DATA_OUTSIDE_EU));
        return plan;
    }

    private static String name(Quote quote, Country country) {
        var use = quote.use();
        if (use.service() != Service.CALL) {
            return t("roaming.quote", use.service());
        }
        return t(
                use.direction() == Direction.IN
                        ? "roaming.quote.incoming"
                        : use.destination().isForeign() ? "roaming.quote.local" : "roaming.quote.home",
                country);
    }
}
