package at.tarifblick.control;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Pack;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An add-on or pass as it would be booked now. Like a {@link RefillOffer}, it is good for one booking.
 *
 * @param day on which a pass is to begin; absent for now
 * @param until when a pass ends if it is booked at this moment; absent for an add-on
 * @param due on the bill of the month in which it begins
 * @param quantity what it holds in that month
 * @param bookedBefore the contract's bookings of this pack when the offer was made
 */
public record PackOffer(
        long subscriptionId,
        Pack pack,
        @Nullable LocalDate day,
        Instant from,
        @Nullable Instant until,
        Money due,
        long quantity,
        long bookedBefore) {
    public static final int MOST_DAYS_AHEAD = 60;

    /** What can be booked now: each pass, and each add-on that does not already go on. */
    public static List<PackOffer> all(MonthStatus status) {
        return status.tariff().refills().extras().stream()
                .flatMap(pack -> of(status, pack, null).stream())
                .toList();
    }

    /** As {@link #all}, with those that can be booked only by {@link Packs#liftAndBook}. */
    public static List<PackOffer> allOnceLifted(MonthStatus status) {
        return status.tariff().refills().extras().stream()
                .flatMap(pack -> onceLifted(status, pack, null).stream())
                .toList();
    }

    /** Absent while a bar forbids its use, and for a day that is past, too far ahead, after the contract's end or under another tariff. */
    public static Optional<PackOffer> of(MonthStatus status, Pack pack, @Nullable LocalDate day) {
        return onceLifted(status, pack, day)
                .filter(offer -> UnusableOffers.obstacleTo(status, pack.quota()).isEmpty());
    }

    /** As {@link #of}, had its bars been lifted. A locked SIM and the block for arrears still stand in its way. */
    public static Optional<PackOffer> onceLifted(MonthStatus status, Pack pack, @Nullable LocalDate day) {
        var contract = status.subscription().lineContract();
        var own = Booking.of(contract).stream()
                .filter(booking -> booking.pack().id().equals(pack.id()))
                .toList();
        var from = day == null || day.equals(status.today()) ? status.present() : BillingTime.startOf(day);
        // A booking is known by its beginning, so a second pass for the same midnight begins a second later.
        while (day != null
                && !from.equals(status.present())
                && own.stream().map(Booking::from).anyMatch(from::equals)) {
            from = from.plusSeconds(1);
        }
        if (!pack.isPass()) {
            // One that was cancelled goes on without a gap.
            from = own.stream()
                    .map(Booking::until)
                    .filter(status.present()::isBefore)
                    .max(Comparator.naturalOrder())
                    .orElse(status.present());
        }
        if (!status.isActive()
                || UnusableOffers.obstacleToAll(status).isPresent()
                || from.equals(Instant.MAX)
                || from.isBefore(status.present())
                || BillingTime.day(from).isAfter(status.today().plusDays(MOST_DAYS_AHEAD))
                || !contract.covers(BillingTime.day(from))
                || !contract.tariffIdIn(BillingTime.month(from))
                        .equals(status.tariff().id())) {
            return Optional.empty();
        }
        var hours = pack.hours();
        var booking = new Booking(pack, from, hours == null ? Instant.MAX : from.plus(Duration.ofHours(hours)));
        var terms = new MonthTerms(status.tariff(), contract, BillingTime.month(from));

        return Optional.of(new PackOffer(
                status.subscription().id(),
                pack,
                day,
                from,
                pack.isPass() ? Packs.withinTheLine(status, booking.until()) : null,
                terms.priceOf(booking),
                pack.isPass()
                        ? pack.quota().quantity()
                        : pack.quota()
                                .shared(terms.daysOf(booking), terms.month().lengthOfMonth()),
                bookingsOf(pack, contract)));
    }

    static long bookingsOf(Pack pack, Contract contract) {
        return contract.all(ContractEvent.PackBooked.class).stream()
                .filter(booked -> booked.pack().id().equals(pack.id()))
                .count();
    }
}
