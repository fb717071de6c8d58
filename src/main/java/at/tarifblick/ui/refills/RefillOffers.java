package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Forecast;
import at.tarifblick.control.Level;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.control.Refills;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The refills that are open, and the one that is worth it. */
@SpringComponent
public class RefillOffers {
    private final Refills refills;

    RefillOffers(Refills refills) {
        this.refills = refills;
    }

    /** The refill with which the month goes best. Without a forecast, the one that costs least. */
    public Optional<Alert> advised(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        return best(screen, status, forecast).map(offer -> offer.alert(forecast));
    }

    /** As {@link #advised}. */
    public Optional<Component> advisedRow(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        return best(screen, status, forecast).map(Offer::advice);
    }

    private Optional<Offer> best(Screen screen, MonthStatus status, Optional<Forecast> forecast) {
        var open = status.terms().allowances().stream()
                .flatMap(allowance -> offers(screen, status, allowance, choices(status, allowance, forecast)));
        return forecast.isEmpty()
                ? open.min(Comparator.comparing(Offer::price))
                : open.filter(RefillOffers::isAdvised)
                        .min(Comparator.comparing(offer -> offer.outlook().orElseThrow(), Forecast.Choice.BEST_FIRST));
    }

    /** The refills of one kind, with what the month would come to without any. Not shown while none is open. */
    public Component group(Screen screen, MonthStatus status, Allowance allowance, Optional<Forecast> forecast) {
        var choices = choices(status, allowance, forecast);
        var group = Row.group(
                t("refills.more", allowance),
                offers(screen, status, allowance, choices).map(offer -> offer.row(isAdvised(offer))));
        choices.stream().findFirst().ifPresent(nothing -> group.addComponentAtIndex(1, without(status, nothing)));
        return group;
    }

    private static Component without(MonthStatus status, Forecast.Choice nothing) {
        if (nothing.isCurtailed()) {
            return Blocks.quiet(t(nothing.stopped() ? "refills.without-stopped" : "refills.without-slowed"));
        }
        var cost = t("refills.without", Offer.month(status, nothing));
        return nothing.cheapest()
                ? Blocks.alert(Level.FINE, t("refills.nothing-is-cheapest"), cost)
                : Blocks.quiet(cost);
    }

    private static List<Forecast.Choice> choices(MonthStatus status, Allowance allowance, Optional<Forecast> forecast) {
        return forecast.filter(expected -> !RefillOffer.of(status, allowance).isEmpty())
                .map(expected -> expected.refillChoices(allowance))
                .orElse(List.of());
    }

    private static boolean isAdvised(Offer offer) {
        return offer.outlook().filter(Forecast.Choice::cheapest).isPresent();
    }

    private Stream<Offer> offers(
            Screen screen, MonthStatus status, Allowance allowance, List<Forecast.Choice> choices) {
        return RefillOffer.of(status, allowance).stream()
                .map(offer -> new Offer(
                        status,
                        Quota.general(allowance, offer.refill().units()),
                        offer.refill().price(),
                        false,
                        t("refills.valid", Viewer.formats().day(offer.validUntil())),
                        choices.stream()
                                .filter(choice -> offer.refill().equals(choice.pack()))
                                .findFirst(),
                        () -> confirm(screen, status, offer)));
    }

    private void confirm(Screen screen, MonthStatus status, RefillOffer offer) {
        var refill = offer.refill();
        var name = Viewer.words(status.tariff()).refill(refill);
        boolean raisesEuLimit = refill.allowance() == Allowance.DATA
                && status.tariff().refills().raiseEuLimit()
                && status.terms().stock(Allowance.EU_DATA).isPresent();
        new Confirmation(
                        t("refills.book-named", name),
                        Blocks.div(
                                "facts",
                                Blocks.fact(t("refills.price"), Viewer.formats().money(refill.price())),
                                Blocks.fact(t("refills.until"), Viewer.formats().date(offer.validUntil()))),
                        Blocks.quiet(t(raisesEuLimit ? "refills.terms-data" : "refills.terms")),
                        Blocks.quiet(t("contract.right")))
                .forCustomer()
                .ask(t("common.order"), actor -> refills.book(actor, offer), screen.done(t("refills.booked", name)));
    }
}
