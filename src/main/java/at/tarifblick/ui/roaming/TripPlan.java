package at.tarifblick.ui.roaming;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.advice.Quote;
import at.tarifblick.advice.Trip;
import at.tarifblick.control.Gate;
import at.tarifblick.control.Level;
import at.tarifblick.control.Packs;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Volume;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Brief;
import at.tarifblick.ui.components.GoodFor;
import at.tarifblick.ui.components.QuoteRow;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.refills.BookedPacks;
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A country's prices, what is included there, which limit protects the trip, and its traps. */
record TripPlan(Screen screen, PackOffers packs, BookedPacks booked, MonthStatus status) {
    /** Below this, a phone's own background traffic reaches the stop. */
    private static final long TRAP_VOLUME = 1000 * Volume.MB;

    Component draw(Country country) {
        var trip = Trip.to(country, status);
        var words = Viewer.words(status.tariff());
        var plan = Blocks.div("stack");
        trip.quotes().stream()
                .filter(quote -> quote.use().service() == Service.DATA)
                .findFirst()
                .flatMap(data -> aboutData(trip, data))
                .ifPresent(plan::add);
        if (Viewer.decides()) {
            var coming = Packs.open(status).stream()
                    .filter(booking -> booking.from().isAfter(status.present())
                            && booking.pack().quota().scope().in().contains(country))
                    .map(booking -> booked.row(screen, status, booking));
            plan.add(
                    Row.group(t("refills.yours"), coming),
                    Row.group(t("roaming.passes"), packs.passesFor(screen, status, country)));
        }
        var prices = Row.group(
                t("roaming.prices", Brief.in(country)),
                trip.quotes().stream().map(quote -> QuoteRow.of(name(quote), quote, words)));
        boolean incomingCosts = trip.quotes().stream()
                .anyMatch(quote -> quote.use().direction() == Direction.IN
                        && !quote.price().isZero());
        prices.add(Blocks.quiet((incomingCosts ? t("roaming.incoming-costs") + " " : "") + limits(trip)));
        plan.add(prices);
        return plan;
    }

    private Optional<Component> aboutData(Trip trip, Quote data) {
        var country = trip.country();
        var words = Viewer.words(status.tariff());
        if (Gate.barred(status, data.use()).isPresent()) {
            return alert(Level.REACHED, t("roaming.no-data", country), t("control.verdict", data.verdict()));
        }
        if (trip.freeData() > 0) {
            boolean likeHome = status.tariff().roaming().dataZones().of(country).homeTerms();
            return alert(
                    Level.FINE,
                    t(likeHome ? "roaming.like-home" : "roaming.with-pass", country),
                    trip.freeData() == Quota.UNLIMITED
                            ? t("roaming.unlimited-data")
                            : t("roaming.free-data", words.rough(Measure.VOLUME, trip.freeData())) + " "
                                    + afterwards(trip));
        }
        if (data.verdict() == Verdict.DATA_USED_UP) {
            return alert(Level.REACHED, t("roaming.data-stopped", country), t("control.verdict", data.verdict()));
        }
        if (!(data.outcome() instanceof Charge charge)) {
            return Optional.empty();
        }
        var throttle = charge.part(Part.Throttled.class);
        if (throttle.isPresent()) {
            int kbit = throttle.get().kbit();
            var until = Viewer.formats().day(status.terms().lastDay());
            return alert(
                    Level.NEAR,
                    t("roaming.slowed", country, kbit),
                    t("roaming.slowed-text", until) + " " + GoodFor.slowedTo(kbit));
        }
        var price = t("roaming.data-price", country, QuoteRow.rates(charge.parts(), words));
        var stop = trip.stop();
        if (data.price().isZero() || (stop != null && stop.volume() >= TRAP_VOLUME)) {
            return Optional.empty();
        }
        if (stop == null) {
            return alert(Level.REACHED, price, t("roaming.unprotected"));
        }
        var limit = Brief.money(stop.at());
        return stop.volume() == 0
                ? alert(Level.REACHED, price, Viewer.texts().of("roaming.stopped", stop.limit(), limit))
                : alert(Level.NEAR, price, t("roaming.trap", limit, Brief.volume(status.tariff(), stop.volume())));
    }

    /** What follows the free data. A surcharge may come first, and the slower speed later. */
    private String afterwards(Trip trip) {
        var parts = trip.afterFreeData(status);
        var rates = QuoteRow.rates(parts, Viewer.words(status.tariff()));
        var sentences = Stream.<String>builder();
        if (!rates.isEmpty()) {
            sentences.add(t("control.afterwards.data", rates));
        }
        for (var part : parts) {
            if (part instanceof Part.Stopped) {
                sentences.add(t("control.afterwards.stopped"));
            } else if (part instanceof Part.Refilled(var refill, var times)) {
                sentences.add(t(
                        "control.afterwards.automatic",
                        Viewer.words(status.tariff()).refill(refill),
                        refill.price()));
            }
        }
        trip.throttledKbit(status).ifPresent(kbit -> sentences.add(t("roaming.slowed-later", kbit)));
        return sentences.build().collect(Collectors.joining(" "));
    }

    private static Optional<Component> alert(Level level, String title, String text) {
        return Optional.of(Blocks.alert(level, title, text));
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

    private static String name(Quote quote) {
        var use = quote.use();
        if (use.service() != Service.CALL) {
            return t("roaming.quote", use.service());
        }
        return t(
                use.direction() == Direction.IN
                        ? "roaming.quote.incoming"
                        : use.destination().isForeign() ? "roaming.quote.local" : "roaming.quote.home");
    }
}
