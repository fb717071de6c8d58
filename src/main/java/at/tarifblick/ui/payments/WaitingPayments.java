package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.bank.StoredBooking;
import at.tarifblick.bank.Unmatched;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.rating.money.Money;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The payments that wait to be assigned, the operator's own, and those that were set aside. */
@SpringComponent
class WaitingPayments {
    private final Unmatched unmatched;

    WaitingPayments(Unmatched unmatched) {
        this.unmatched = unmatched;
    }

    /** Absent while there is none of any kind. */
    Optional<Component> draw(Screen screen) {
        var actor = Viewer.actor();
        var outgoing = unmatched.outgoing(actor);
        var aside = unmatched.lastSetAside(actor);
        if (unmatched.count() == 0 && outgoing.isEmpty() && aside.isEmpty()) {
            return Optional.empty();
        }
        var list = Blocks.div("stack");
        var card = Blocks.card(t("payments.unmatched"), list);
        // The keyboard goes on at the payment that has moved up into the place of the last one.
        IntConsumer savedAt = place -> {
            screen.finish(t("common.saved"));
            screen.getElement()
                    .executeJs(
                            "setTimeout(() => { const rows = this.querySelectorAll('.to-assign .pack');"
                                    + " rows[Math.min($0, rows.length - 1)]?.querySelector('vaadin-button')?.focus() }, 50)",
                            place);
        };
        Runnable saved = () -> savedAt.accept(0);
        showPage(list, 0, savedAt);
        if (!outgoing.isEmpty()) {
            long count = unmatched.countOutgoing();
            card.add(Blocks.details(
                    t("payments.outgoing", count),
                    rows(outgoing, booking -> choices(booking, saved)),
                    Blocks.div(
                            "actions",
                            Confirmation.button(
                                    "payments.outgoing-aside",
                                    Viewer.formats().number(count),
                                    asking -> unmatched.setOutgoingAside(
                                            asking, outgoing.getFirst().id()),
                                    saved))));
        }
        if (!aside.isEmpty()) {
            card.add(Blocks.details(
                    t("payments.last-set-aside"),
                    rows(
                            aside,
                            booking -> Confirmation.button(
                                    "payments.put-back",
                                    "",
                                    asking -> unmatched.putBack(asking, booking.id()),
                                    saved))));
        }
        return Optional.of(card);
    }

    private void showPage(Div list, int page, IntConsumer savedAt) {
        var waiting = unmatched.page(Viewer.actor(), page);
        if (waiting.items().isEmpty()) {
            Blocks.replace(list, Blocks.paragraph(t("payments.all-assigned")));
            return;
        }
        var rows = rows(
                waiting.items(),
                booking -> choices(
                        booking,
                        () -> savedAt.accept(page == 0 ? waiting.items().indexOf(booking) : 0)));
        rows.addClassName("to-assign");
        Blocks.replace(
                list, rows, Blocks.pagerInPlace(page, waiting.hasMore(), other -> showPage(list, other, savedAt)));
    }

    private static Div rows(List<StoredBooking> bookings, Function<StoredBooking, Component> actions) {
        return Blocks.div("packs listed", bookings.stream().map(booking -> row(booking, actions.apply(booking))));
    }

    private static Component row(StoredBooking booking, Component actions) {
        var title = joined(shown(booking.amount(), booking), Viewer.formats().date(booking.day()), booking.payer());
        var about = Blocks.div(
                "about",
                Blocks.span("size", title),
                new Span(joined(
                        booking.amount().equals(booking.booked())
                                ? ""
                                : t("payments.booked", shown(booking.booked(), booking)),
                        Ibans.masked(booking.iban()),
                        Ibans.maskedIn(booking.text()),
                        booking.reason())));
        if (booking.state().waits() && booking.state() != StoredBooking.State.OUTGOING) {
            about.add(Blocks.span("quiet", whyItWaits(booking)));
        }
        return Subject.mark(Blocks.div("pack", about, actions), texts -> title);
    }

    private static String whyItWaits(StoredBooking booking) {
        if (booking.mayRepeat()) {
            return t("payments.waits.repeat");
        }
        return booking.amount().cents() < 0 && booking.state() == StoredBooking.State.UNCERTAIN
                ? t("payments.waits.return")
                : t("payments.waits", booking.state());
    }

    private Component choices(StoredBooking booking, Runnable saved) {
        if (booking.mayRepeat()) {
            return Blocks.div(
                    "actions",
                    Confirmation.button("payments.same", "", actor -> unmatched.setAside(actor, booking.id()), saved),
                    Confirmation.button(
                            "payments.second", "", actor -> unmatched.confirmAsNew(actor, booking.id()), saved));
        }
        var actions = Blocks.div("actions");
        if (booking.state().canBeAssigned()
                && booking.currency().equals("EUR")
                && !booking.amount().isZero()) {
            actions.add(Blocks.button(t("payments.assign"), () -> AssignDialog.open(unmatched, booking, saved)));
        }
        actions.add(
                Confirmation.button("payments.set-aside", "", actor -> unmatched.setAside(actor, booking.id()), saved));
        return actions;
    }

    private static String shown(Money amount, StoredBooking booking) {
        return booking.currency().equals("EUR") ? Viewer.formats().money(amount) : amount + " " + booking.currency();
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }
}
