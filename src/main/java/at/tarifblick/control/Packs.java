package at.tarifblick.control;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.audit.Audit;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.notice.Message;
import at.tarifblick.outbox.Order;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Phrase;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Books and cancels add-ons and passes. */
@Service
@Transactional
public class Packs {
    private final Months months;
    private final Subscriptions subscriptions;
    private final Customers customers;
    private final Audit audit;
    private final Bars bars;

    Packs(Months months, Subscriptions subscriptions, Customers customers, Audit audit, Bars bars) {
        this.bars = bars;
        this.months = months;
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.audit = audit;
    }

    /** Those that count now or will. Each ends with the line at the latest. */
    public static List<Booking> open(MonthStatus status) {
        return Booking.of(status.subscription().contract()).stream()
                .map(booking -> new Booking(booking.pack(), booking.from(), withinTheLine(status, booking.until())))
                .filter(booking -> booking.until().isAfter(status.present())
                        && booking.until().isAfter(booking.from()))
                .toList();
    }

    static Instant withinTheLine(MonthStatus status, Instant until) {
        var lastDay = status.subscription().numbers().end();
        return lastDay == null ? until : Collections.min(List.of(until, BillingTime.startOf(lastDay.plusDays(1))));
    }

    /**
     * When a booking would end if it were cancelled now: an add-on with the month, and what has not begun before it does.
     * An add-on can be cancelled even in the line's last month, since that end may still be taken back.
     */
    public static Optional<Instant> endIfCancelled(MonthStatus status, Booking booking) {
        if (booking.from().isAfter(status.present())) {
            return Optional.of(booking.from());
        }
        var end = BillingTime.endOf(status.month());
        boolean goesOn = Booking.of(status.subscription().contract()).stream()
                .filter(booked ->
                        booked.pack().equals(booking.pack()) && booked.from().equals(booking.from()))
                .anyMatch(booked -> end.isBefore(booked.until()));
        return goesOn && !booking.pack().isPass() ? Optional.of(end) : Optional.empty();
    }

    /** Refuses an offer that was taken meanwhile, or whose price or day is no longer the one shown. */
    public void book(Actor actor, PackOffer shown) {
        var status = months.holdActive(actor, shown.subscriptionId());
        var pack = shown.pack();
        UnusableOffers.refuse(status, pack.id());
        if (PackOffer.bookingsOf(pack, status.subscription().contract()) > shown.bookedBefore()) {
            throw new Refused("already-booked");
        }
        var offer = PackOffer.of(status, pack, shown.day())
                .filter(now -> status.tariff().refills().extras().contains(pack)
                        && now.due().equals(shown.due())
                        && BillingTime.day(now.from()).equals(BillingTime.day(shown.from())))
                .orElseThrow(() -> new Refused("offer-outdated"));
        var until = offer.until();
        change(
                actor,
                status,
                new ContractEvent.PackBooked(offer.from(), pack),
                until == null ? "add-on" : "pass",
                name(status, pack),
                pack.price(),
                offer.from(),
                until == null ? offer.due() : until);
    }

    /** Lifts the bars that were shown, and books. If the booking is refused, they stay. A SIM is never unlocked by a purchase. */
    public void liftAndBook(Actor actor, Set<Bar> inTheWay, PackOffer shown) {
        inTheWay.stream()
                .filter(bar -> bar != Bar.SIM)
                .sorted()
                .forEach(bar -> bars.set(actor, shown.subscriptionId(), bar, false));
        book(actor, shown);
    }

    /** Cancelling it again changes nothing. */
    public void cancel(Actor actor, long id, String packId, Instant began) {
        var status = months.holdActive(actor, id);
        for (var booking : open(status)) {
            var pack = booking.pack();
            if (pack.id().equals(packId) && booking.from().equals(began)) {
                var end = endIfCancelled(status, booking);
                if (end.isEmpty() && pack.isPass()) {
                    throw new Refused("pass-begun");
                }
                end.ifPresent(at -> change(
                        actor,
                        status,
                        new ContractEvent.PackEnded(at, packId, began),
                        at.equals(began) ? "pack-withdrawn" : "add-on-ended",
                        name(status, pack),
                        status.terms().lastDay()));
                return;
            }
        }
    }

    private void change(Actor actor, MonthStatus status, ContractEvent event, String key, Object... values) {
        var subscription = status.subscription();
        audit.change(actor, subscription.subject(), Phrase.of("audit." + key, values));
        customers.tell(
                subscription,
                List.of(Message.of(
                        key + ":" + subscription.revision(),
                        Message.Topic.REFILLS,
                        Message.Urgency.INFORMATION,
                        key,
                        values)));
        subscriptions.record(subscription, event);
    }

    private static Phrase name(MonthStatus status, Pack pack) {
        return Phrase.under(status.tariff(), words -> words.quota(pack.quota()));
    }

    /** The order that books it, or ends it. The portal sends these by itself, whenever a line's bookings change. */
    public static Order order(MonthStatus status, Pack pack, Instant from, @Nullable Instant until, boolean active) {
        return ProvisionedPack.of(new Booking(pack, from, requireNonNullElse(until, Instant.MAX)), 0)
                .order(status.subscription().number(), active);
    }
}
