package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.Level;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.control.Refills;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The offers that are open, and the one that is worth it. */
@SpringComponent
public class RefillOffers {
    private final Refills refills;

    RefillOffers(Refills refills) {
        this.refills = refills;
    }

    /** The refill with which the month goes best. Without a forecast, the one that costs least. */
    public Optional<Alert> advised(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        var open = status.terms().allowances().stream()
                .filter(allowance -> !RefillOffer.of(status, allowance).isEmpty());
        if (forecast.isEmpty()) {
            return open.flatMap(allowance -> RefillOffer.of(status, allowance).stream())
                    .min(Comparator.comparing(offer -> offer.refill().price()))
                    .map(offer -> advice(
                            screen,
                            status,
                            offer,
                            t("overview.valid", Viewer.formats().day(offer.validUntil()))));
        }
        return open.flatMap(allowance -> forecast.get().refillChoices(allowance).stream())
                .filter(choice -> choice.cheapest() && choice.pack() != null)
                .min(Comparator.comparing(Forecast.Choice::stopped).thenComparing(Forecast.Choice::cost))
                .flatMap(best -> RefillOffer.of(
                                status, requireNonNull(best.pack()).allowance())
                        .stream()
                        .filter(offer -> offer.refill().equals(best.pack()))
                        .findFirst()
                        .map(offer -> advice(screen, status, offer, monthWith(status, best))));
    }

    private Alert advice(Screen screen, MonthStatus status, RefillOffer offer, String note) {
        var name = Viewer.words(status.tariff()).refill(offer.refill());
        return advice(
                name, Viewer.formats().money(offer.refill().price()), note, () -> confirm(screen, status, offer, name));
    }

    static Alert advice(String name, String price, String note, Runnable confirm) {
        var book = Blocks.primary(t("refills.book"), confirm);
        book.setAriaLabel(t("refills.book-named", name));
        return new Alert(Level.FINE, t("control.pack-for", name, price), note, book);
    }

    /** In the terms of the headline's forecast, which it stands below. */
    static String monthWith(MonthStatus status, Forecast.Choice choice) {
        var total = status.balance().bill().total().plus(choice.cost()).euros().setScale(0, RoundingMode.HALF_UP);
        return t(
                        choice.times() > 1 ? "refills.month-with-several" : "refills.month-with",
                        t("unit.euros", Viewer.formats().number(total, 0, 0)),
                        choice.times())
                + (choice.stopped() ? " " + t("refills.stopped") : "");
    }

    List<Component> cards(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        return status.terms().allowances().stream()
                .filter(allowance -> !RefillOffer.of(status, allowance).isEmpty())
                .map(allowance -> card(
                        screen,
                        status,
                        allowance,
                        forecast.map(expected -> expected.refillChoices(allowance))
                                .orElse(List.of())))
                .toList();
    }

    private Component card(Screen screen, MonthStatus status, Allowance allowance, List<Forecast.Choice> choices) {
        var card = Blocks.card(
                t("refills.more", allowance),
                Blocks.quiet(
                        t("refills.valid", Viewer.formats().day(status.terms().lastDay()))));
        card.addClassName("offer");
        choices.stream()
                .filter(choice -> choice.pack() == null)
                .forEach(nothing -> card.add(
                        nothing.cheapest()
                                ? Blocks.alert(
                                        Level.FINE,
                                        t("refills.nothing-is-cheapest"),
                                        outlook("refills.without", nothing))
                                : Blocks.paragraph(outlook("refills.without", nothing))));
        card.add(Blocks.div(
                "packs",
                RefillOffer.of(status, allowance).stream()
                        .map(offer -> pack(
                                screen,
                                status,
                                offer,
                                choices.stream()
                                        .filter(choice -> offer.refill().equals(choice.pack()))
                                        .findFirst()))));
        return card;
    }

    private Component pack(Screen screen, MonthStatus status, RefillOffer offer, Optional<Forecast.Choice> choice) {
        var name = Viewer.words(status.tariff()).refill(offer.refill());
        boolean cheapest = choice.filter(Forecast.Choice::cheapest).isPresent();
        var about = Blocks.div(
                "about",
                Blocks.span("size", name),
                Blocks.span("price", Viewer.formats().money(offer.refill().price())));
        choice.ifPresent(expected -> about.add(Blocks.span("quiet", outlook("refills.with", expected))));
        if (cheapest) {
            about.add(Blocks.badge(Level.FINE, t("refills.cheapest")));
        }
        Runnable ask = () -> confirm(screen, status, offer, name);
        var book = cheapest ? Blocks.primary(t("refills.book"), ask) : Blocks.button(t("refills.book"), ask);
        book.setAriaLabel(t("refills.book-named", name));
        return Blocks.div(cheapest ? "pack cheapest" : "pack", about, book);
    }

    private void confirm(Screen screen, MonthStatus status, RefillOffer offer, String name) {
        var refill = offer.refill();
        boolean raisesEuLimit = refill.allowance() == Allowance.DATA
                && status.tariff().refills().raiseEuLimit()
                && status.terms().stock(Allowance.EU_DATA).isPresent();
        var facts = Blocks.div(
                "facts",
                Blocks.fact(t("refills.pack"), name),
                Blocks.fact(t("refills.price"), Viewer.formats().money(refill.price())),
                Blocks.fact(t("refills.until"), Viewer.formats().date(offer.validUntil())));
        new Confirmation(
                        t("refills.confirm"),
                        facts,
                        Blocks.quiet(t(raisesEuLimit ? "refills.terms-data" : "refills.terms")),
                        Blocks.quiet(t("contract.right")))
                .forCustomer()
                .ask(t("common.order"), actor -> refills.book(actor, offer), screen.done(t("refills.booked", name)));
    }

    static String outlook(String key, Forecast.Choice choice) {
        return (choice.times() > 1 ? t("refills.with-several", choice.cost(), choice.times()) : t(key, choice.cost()))
                + (choice.stopped() ? " " + t("refills.stopped") : "");
    }
}
