package at.tarifblick.ui.refills;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Packs;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.RowName;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Instant;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a line has booked. An add-on, and a pass that has not begun, can be cancelled. */
@SpringComponent
public class BookedPacks {
    private final Packs packs;

    BookedPacks(Packs packs) {
        this.packs = packs;
    }

    /** The add-ons and passes, then this month's refills. */
    Stream<Component> rows(Screen screen, MonthStatus status) {
        return Stream.of(
                        Packs.open(status).stream().map(booking -> row(screen, status, booking)),
                        status.terms().events(ContractEvent.RefillBooked.class).reversed().stream()
                                .map(booked -> row(status, booked.refill(), t("refills.booked-at", booked.at()))),
                        status.balance().bookedAutomatically().stream()
                                .map(refill -> row(status, refill, t("refills.automatically"))))
                .flatMap(Function.identity());
    }

    private static Component row(MonthStatus status, Refill refill, String note) {
        return Row.of(Viewer.words(status.tariff()).refill(refill))
                .note(note)
                .figure(Viewer.formats().money(refill.price()))
                .plain();
    }

    public Component row(Screen screen, MonthStatus status, Booking booking) {
        var pack = booking.pack();
        var name = Viewer.words(status.tariff()).quota(pack.quota());
        var time = pack.isPass()
                ? t("refills.from-until", booking.from(), booking.until())
                : booking.until().equals(Instant.MAX)
                        ? t("refills.goes-on", BillingTime.day(booking.from()))
                        : t("refills.ends", BillingTime.day(booking.until().minusMillis(1)));
        var row = Row.of(name).note(time).figure(Offer.priceInWords(pack.price(), !pack.isPass()));
        var end = Packs.endIfCancelled(status, booking);
        if (end.isEmpty()) {
            return row.plain();
        }
        boolean beforeItBegins = end.get().equals(booking.from());
        var title = t(beforeItBegins ? "refills.withdraw" : "refills.cancel") + ": " + name;
        var effect = beforeItBegins
                ? t("refills.withdraw-text")
                : t("refills.cancel-text", status.terms().lastDay());
        return RowName.of(
                title,
                row.opening(() -> new Confirmation(title, Blocks.paragraph(effect))
                        .forCustomer()
                        .ask(
                                t(beforeItBegins ? "refills.withdraw-now" : "refills.cancel-now"),
                                actor -> packs.cancel(
                                        actor, status.subscription().id(), pack.id(), booking.from()),
                                screen.done(t("common.saved")))));
    }
}
