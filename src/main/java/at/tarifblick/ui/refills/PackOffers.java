package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.advice.Forecast;
import at.tarifblick.advice.PassAdvice;
import at.tarifblick.control.Level;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.Packs;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The add-ons and passes on offer. One that a bar would block is sold only together with lifting it. */
@SpringComponent
public class PackOffers {
    private final Packs packs;

    PackOffers(Packs packs) {
        this.packs = packs;
    }

    /** The add-on with which the rest of the month is expected to go best, if any beats booking nothing. */
    public Optional<Alert> advised(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        return best(status, forecast)
                .map(best -> offer(screen, status, best, forecast, null).alert(forecast));
    }

    /** As {@link #advised}. */
    public Optional<Component> advisedRow(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        return best(status, forecast)
                .map(best -> offer(screen, status, best, forecast, null).advice());
    }

    private static Optional<PackOffer> best(MonthStatus status, Optional<Forecast> forecast) {
        return forecast.flatMap(expected -> expected.bestOf(PackOffer.all(status).stream()
                .filter(offer -> !offer.pack().isPass())
                .toList()));
    }

    Stream<Component> rows(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        var best = best(status, forecast);
        return PackOffer.allOnceLifted(status).stream()
                .map(each -> offer(screen, status, each, forecast, null)
                        .row(best.equals(Optional.of(each)), note(status, each, null)));
    }

    /** The passes that beat a country's ordinary price. */
    public Stream<Component> passesFor(Screen screen, MonthStatus status, Country country) {
        return PassAdvice.among(PackOffer.allOnceLifted(status), country, status).stream()
                .map(advice -> {
                    var pass = advice.offer();
                    var from = Viewer.words(status.tariff())
                            .roughUp(pass.pack().quota().allowance(), advice.paysOffAfter());
                    var paysOff = advice.paysOffAfter() == 0 ? "" : " " + t("roaming.pays-off", from);
                    return offer(screen, status, pass, Optional.empty(), country)
                            .row(false, note(status, pass, country) + paysOff);
                });
    }

    private static String note(MonthStatus status, PackOffer offer, @Nullable Country country) {
        var terms = Viewer.words(status.tariff()).terms(offer.pack());
        return UnusableOffers.barsAgainst(status, offer.pack().quota(), country).isEmpty()
                ? terms
                : terms + " " + t("refills.barred");
    }

    private Offer offer(
            Screen screen,
            MonthStatus status,
            PackOffer offer,
            Optional<Forecast> forecast,
            @Nullable Country country) {
        var pack = offer.pack();
        return new Offer(
                status,
                pack.quota(),
                pack.price(),
                !pack.isPass(),
                Viewer.words(status.tariff()).terms(pack),
                forecast.map(expected -> expected.with(offer)),
                () -> confirm(screen, status, offer, UnusableOffers.barsAgainst(status, pack.quota(), country)));
    }

    private void confirm(Screen screen, MonthStatus status, PackOffer offer, Set<Bar> inTheWay) {
        var pack = offer.pack();
        var name = Viewer.words(status.tariff()).quota(pack.quota());
        var facts = Blocks.announced("facts");
        describe(facts, status, offer);
        var content = new ArrayList<Component>();
        inTheWay.forEach(bar -> content.add(
                Blocks.alert(Level.NEAR, t("refills.bar-in-the-way", t("control.bar", bar)), t("refills.lifts-bar"))));
        var day = Fields.answeringFor(Fields.date(t("refills.first-day"), status.today()), "pass-day");
        Supplier<Optional<PackOffer>> chosen = () -> pack.isPass()
                ? day.getOptionalValue().flatMap(first -> PackOffer.onceLifted(status, pack, first))
                : Optional.of(offer);
        if (pack.isPass()) {
            day.setMin(status.today());
            day.setMax(status.today().plusDays(PackOffer.MOST_DAYS_AHEAD));
            day.setHelperText(t("refills.first-day-help"));
            day.addValueChangeListener(
                    change -> chosen.get().ifPresentOrElse(shown -> describe(facts, status, shown), facts::removeAll));
            content.addAll(List.of(day, facts, Blocks.quiet(t("refills.terms-pass"))));
        } else {
            content.addAll(List.of(facts, Blocks.quiet(t("refills.terms-add-on")), Blocks.quiet(t("contract.right"))));
        }
        new Confirmation(
                        t(inTheWay.isEmpty() ? "refills.book-pack" : "refills.lift-and-book"),
                        content.toArray(Component[]::new))
                .forCustomer()
                .ask(
                        t("common.order"),
                        actor -> packs.liftAndBook(
                                actor,
                                inTheWay,
                                chosen.get().orElseThrow(() -> new Refused("pass-day", PackOffer.MOST_DAYS_AHEAD))),
                        screen.done(t("refills.booked", name)));
    }

    private static void describe(Div facts, MonthStatus status, PackOffer offer) {
        var formats = Viewer.formats();
        var words = Viewer.words(status.tariff());
        var pack = offer.pack();
        var until = offer.until();
        boolean now = offer.from().equals(status.present());
        Blocks.replace(
                facts,
                Blocks.fact(t("refills.pack"), words.quota(pack.quota())),
                Blocks.fact(t("refills.price"), Offer.priceInWords(pack.price(), !pack.isPass())),
                Blocks.fact(t("refills.valid-from"), now ? t("refills.at-once") : formats.dateTime(offer.from())),
                until == null
                        ? Blocks.fact(
                                t("refills.first-month", BillingTime.month(offer.from())),
                                t(
                                        "control.pack-for",
                                        words.rough(pack.quota().allowance(), offer.quantity()),
                                        offer.due()))
                        : Blocks.fact(
                                t("refills.until"), now ? t("refills.about-until", until) : formats.dateTime(until)));
    }
}
