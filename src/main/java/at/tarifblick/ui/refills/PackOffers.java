package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.advice.Forecast;
import at.tarifblick.control.PackOffer;
import at.tarifblick.control.Packs;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.control.Verdict;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Add-ons and passes: those on offer, and those that are booked. */
@SpringComponent
public class PackOffers {
    private final Packs packs;

    PackOffers(Packs packs) {
        this.packs = packs;
    }

    List<Component> cards(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        var cards = new ArrayList<Component>();
        var booked = Packs.open(status);
        if (!booked.isEmpty()) {
            cards.add(Blocks.card(
                    t("refills.yours"),
                    Blocks.div("packs", booked.stream().map(booking -> row(screen, status, booking)))));
        }
        var rows = Stream.concat(
                        PackOffer.all(status).stream()
                                .map(offer -> row(screen, status, offer, outlook(offer, forecast))),
                        status.tariff().refills().extras().stream().flatMap(pack -> unusable(status, pack).stream()))
                .toList();
        if (!rows.isEmpty()) {
            cards.add(card(t("refills.extras"), rows.stream()));
        }
        return cards;
    }

    /** The add-on with which the rest of the month is expected to go best, if any beats booking nothing. */
    public Optional<Alert> advised(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        return forecast.flatMap(expected -> expected.bestOf(PackOffer.all(status).stream()
                        .filter(offer -> !offer.pack().isPass())
                        .toList())
                .map(offer -> {
                    var name = Viewer.words(status.tariff()).quota(offer.pack().quota());
                    return RefillOffers.advice(
                            name,
                            price(offer.pack()),
                            RefillOffers.monthWith(status, expected.with(offer)),
                            () -> confirm(screen, status, offer, name));
                }));
    }

    private static Component card(String title, Stream<Component> rows) {
        var card = Blocks.card(title, Blocks.div("packs", rows));
        card.addClassName("offer");
        return card;
    }

    private static String outlook(PackOffer offer, Optional<Forecast> forecast) {
        return forecast.filter(expected ->
                        !offer.pack().isPass() && expected.with(offer).isBetterThan(expected.asItIs()))
                .map(expected -> RefillOffers.outlook("refills.with", expected.with(offer)))
                .orElse("");
    }

    public Component row(Screen screen, MonthStatus status, PackOffer offer, String note) {
        var words = Viewer.words(status.tariff());
        var pack = offer.pack();
        var name = words.quota(pack.quota());
        var book = Blocks.button(t("refills.book"), () -> confirm(screen, status, offer, name));
        book.setAriaLabel(t("refills.book-named", name));
        return Blocks.div("pack", about(name, pack, (words.terms(pack) + " " + note).strip()), book);
    }

    /** A pack that is on sale, with the reason why this line could not use it now. */
    private static Optional<Component> unusable(MonthStatus status, Pack pack) {
        return UnusableOffers.obstacleTo(status, pack.quota()).map(obstacle -> {
            var about = about(Viewer.words(status.tariff()).quota(pack.quota()), pack, whyNot(obstacle));
            about.add(remedy(status, obstacle));
            return Blocks.div("pack", about);
        });
    }

    static String whyNot(Verdict obstacle) {
        return t("refused.unusable", t("control.verdict", obstacle));
    }

    static Component remedy(MonthStatus status, Verdict obstacle) {
        return obstacle == Verdict.BLOCKED_FOR_ARREARS
                ? Blocks.link(t("nav.invoices"), Page.INVOICES.path(status))
                : Blocks.link(t("refills.to-bars"), Page.COST_CONTROL.path(status));
    }

    private static Div about(String name, Pack pack, String note) {
        return Blocks.div(
                "about", Blocks.span("size", name), Blocks.span("price", price(pack)), Blocks.span("quiet", note));
    }

    private static String price(Pack pack) {
        return pack.isPass() ? Viewer.formats().money(pack.price()) : t("refills.a-month", pack.price());
    }

    private void confirm(Screen screen, MonthStatus status, PackOffer offer, String name) {
        var pack = offer.pack();
        var facts = Blocks.announced("facts");
        describe(facts, status, offer, name);
        if (!pack.isPass()) {
            new Confirmation(
                            t("refills.confirm-add-on"),
                            facts,
                            Blocks.quiet(t("refills.terms-add-on")),
                            Blocks.quiet(t("contract.right")))
                    .forCustomer()
                    .ask(t("common.order"), actor -> packs.book(actor, offer), screen.done(t("refills.booked", name)));
            return;
        }
        var day = Fields.date(t("refills.first-day"), status.today());
        day.setMin(status.today());
        day.setMax(status.today().plusDays(PackOffer.MOST_DAYS_AHEAD));
        day.setHelperText(t("refills.first-day-help"));
        Supplier<Optional<PackOffer>> chosen =
                () -> day.getOptionalValue().flatMap(first -> PackOffer.of(status, pack, first));
        day.addValueChangeListener(change ->
                chosen.get().ifPresentOrElse(shown -> describe(facts, status, shown, name), facts::removeAll));
        new Confirmation(t("refills.confirm-pass"), day, facts, Blocks.quiet(t("refills.terms-pass")))
                .forCustomer()
                .ask(
                        t("common.order"),
                        actor -> packs.book(
                                actor,
                                chosen.get().orElseThrow(() -> new Refused("pass-day", PackOffer.MOST_DAYS_AHEAD))),
                        screen.done(t("refills.booked", name)));
    }

    private static void describe(Div facts, MonthStatus status, PackOffer offer, String name) {
        var formats = Viewer.formats();
        var until = offer.until();
        boolean now = offer.from().equals(status.present());
        Blocks.replace(
                facts,
                Blocks.fact(t("refills.pack"), name),
                Blocks.fact(t("refills.price"), price(offer.pack())),
                Blocks.fact(t("refills.valid-from"), now ? t("refills.at-once") : formats.dateTime(offer.from())));
        if (until != null) {
            facts.add(Blocks.fact(t("refills.until"), now ? t("refills.about-until", until) : formats.dateTime(until)));
        } else {
            facts.add(Blocks.fact(
                    t("refills.first-month", BillingTime.month(offer.from())),
                    t(
                            "control.pack-for",
                            Viewer.words(status.tariff())
                                    .rough(offer.pack().quota().allowance(), offer.quantity()),
                            offer.due())));
        }
    }

    private Component row(Screen screen, MonthStatus status, Booking booking) {
        var pack = booking.pack();
        var name = Viewer.words(status.tariff()).quota(pack.quota());
        var time = pack.isPass()
                ? t("refills.from-until", booking.from(), booking.until())
                : booking.until().equals(Instant.MAX)
                        ? t("refills.goes-on", BillingTime.day(booking.from()))
                        : t("refills.ends", BillingTime.day(booking.until().minusMillis(1)));
        var row = Blocks.div("pack", about(name, pack, time));
        Packs.endIfCancelled(status, booking).ifPresent(end -> {
            boolean beforeItBegins = end.equals(booking.from());
            var action = t(beforeItBegins ? "refills.withdraw" : "refills.cancel");
            var cancel = Blocks.button(
                    action,
                    () -> new Confirmation(
                                    action + ": " + name,
                                    Blocks.paragraph(
                                            beforeItBegins
                                                    ? t("refills.withdraw-text")
                                                    : t(
                                                            "refills.cancel-text",
                                                            status.terms().lastDay())))
                            .forCustomer()
                            .ask(
                                    t(beforeItBegins ? "refills.withdraw-now" : "refills.cancel-now"),
                                    actor -> packs.cancel(
                                            actor, status.subscription().id(), pack.id(), booking.from()),
                                    screen.done(t("common.saved"))));
            cancel.setAriaLabel(action + ": " + name);
            row.add(cancel);
        });
        return row;
    }
}
