package at.tarifblick.ui.roaming;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.advice.PassAdvice;
import at.tarifblick.advice.Quote;
import at.tarifblick.advice.Trip;
import at.tarifblick.control.Bars;
import at.tarifblick.control.Gate;
import at.tarifblick.control.Level;
import at.tarifblick.control.Packs;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Quota;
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
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import java.util.Optional;
import java.util.stream.Stream;

/** A country's prices, what is included there, which limit protects the trip, and its traps. */
record TripPlan(Screen screen, BarSwitch bars, PackOffers packs, MonthStatus status) {
    /** Below this, a phone's own background traffic reaches the stop. */
    private static final long TRAP_VOLUME = 1000 * Volume.MB;

    Component draw(Country country) {
        var trip = Trip.to(country, status);
        var words = Viewer.words(status.tariff());
        var plan = Blocks.div("stack");
        aboutData(trip).ifPresent(plan::add);
        passes(country).filter(offers -> Viewer.decides()).ifPresent(plan::add);
        plan.add(Blocks.div(
                "facts", trip.quotes().stream().map(quote -> QuoteRow.of(name(quote, country), quote, words))));
        if (trip.quotes().stream()
                .anyMatch(quote -> quote.use().direction() == Direction.IN
                        && !quote.price().isZero())) {
            plan.add(Blocks.paragraph(t("roaming.incoming-costs")));
        }
        plan.add(Blocks.paragraph(limits(trip)));
        plan.add(bars.row(screen, status, trip.inEu() ? Bar.ROAMING : Bar.DATA_OUTSIDE_EU));
        return plan;
    }

    private Optional<Component> passes(Country country) {
        var words = Viewer.words(status.tariff());
        var coming = Packs.open(status).stream()
                .filter(booking -> booking.from().isAfter(status.present())
                        && booking.pack().quota().scope().in().contains(country))
                .<Component>map(booking -> Blocks.alert(
                        Level.FINE,
                        t("refills.booked", words.quota(booking.pack().quota())),
                        t("refills.from-until", booking.from(), booking.until())));
        var offers = PassAdvice.forTripTo(country, status).stream()
                .map(advice -> packs.row(
                        screen,
                        status,
                        advice.offer(),
                        advice.paysOffAfter() == 0
                                ? ""
                                : t(
                                        "roaming.pays-off",
                                        words.roughUp(
                                                advice.offer().pack().quota().allowance(), advice.paysOffAfter()))));
        var rows = Stream.concat(coming, offers).toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(Blocks.div("packs", rows.stream()));
    }

    private Optional<Component> aboutData(Trip trip) {
        var country = trip.country();
        var data = trip.quotes().stream()
                .filter(quote -> quote.use().service() == Service.DATA)
                .findFirst();
        var barred = data.filter(quote -> Gate.barAgainst(quote.use(), Bars.active(status), status.tariff())
                .isPresent());
        if (barred.isPresent()) {
            return Optional.of(Blocks.alert(
                    Level.REACHED,
                    t("roaming.no-data", country),
                    t("control.verdict", barred.get().verdict())));
        }
        if (trip.freeData() > 0) {
            return Optional.of(Blocks.alert(
                    Level.FINE,
                    t(
                            status.tariff().roaming().dataZones().of(country).homeTerms()
                                    ? "roaming.like-home"
                                    : "roaming.with-pass",
                            country),
                    trip.freeData() == Quota.UNLIMITED
                            ? t("roaming.unlimited-data")
                            : t(
                                    "roaming.free-data",
                                    Viewer.words(status.tariff()).rough(Measure.VOLUME, trip.freeData()))));
        }
        if (data.filter(quote -> quote.verdict() == Verdict.DATA_USED_UP).isPresent()) {
            return Optional.of(
                    Blocks.alert(Level.REACHED, t("overview.out-of-data"), t("control.verdict", Verdict.DATA_USED_UP)));
        }
        var megabyte = data.map(Quote::price).orElse(Amount.ZERO);
        var price = t("roaming.data-price", country, megabyte);
        var stop = trip.stop();
        if (stop == null) {
            return megabyte.isZero()
                    ? Optional.empty()
                    : Optional.of(Blocks.alert(Level.REACHED, price, t("roaming.unprotected")));
        }
        var text = stop.volume() == 0
                ? Viewer.texts().of("roaming.stopped", stop.limit(), stop.at())
                : t("roaming.trap", stop.at(), Math.ceilDiv(stop.volume(), Volume.MB));
        return stop.volume() < TRAP_VOLUME ? Optional.of(Blocks.alert(Level.NEAR, price, text)) : Optional.empty();
    }

    private String limits(Trip trip) {
        var stop = trip.stop();
        if (stop != null && stop.limit() == Limit.PERSONAL) {
            var room = requireNonNull(status.balance().room(Limit.PERSONAL, status.present()));
            return t("roaming.personal-first", stop.at(), room.payable());
        }
        var abroad = status.terms().limit(Limit.DATA_ABROAD, status.present());
        var personal = status.terms().limit(Limit.PERSONAL, status.present());
        return (abroad == null ? t("roaming.no-data-limit") : t("roaming.data-limit", abroad)) + " "
                + (personal == null ? t("roaming.no-personal-limit") : t("roaming.personal-limit", personal));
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
