package at.tarifblick.control;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Order;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Refill;
import at.tarifblick.rating.terms.Booking;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A refill, add-on or pass as the network knows it. It is stored as JSON, so fields may be added, never renamed or removed.
 *
 * @param key the same for as long as it is the same booking
 * @param units absent where they are unlimited
 * @param countries empty where it counts everywhere
 * @param until absent for an add-on that goes on
 */
record ProvisionedPack(
        String key,
        Kind kind,
        String id,
        String allowance,
        @Nullable Long units,
        List<String> countries,
        Instant from,
        @Nullable Instant until) {
    enum Kind {
        REFILL,
        ADD_ON,
        PASS
    }

    /**
     * The line's bookings that reach into this number's days, and then the month's refills. A booking ends with the number at the
     * latest, but keeps its beginning, as that tells it from other bookings of its pack.
     */
    static List<ProvisionedPack> allOf(MonthStatus status) {
        var line = status.subscription();
        var lastDay = line.contract().end();
        var begins = BillingTime.startOf(line.start());
        var ends = lastDay == null ? Instant.MAX : BillingTime.startOf(lastDay.plusDays(1));
        var bookings = Booking.of(line.contract()).stream()
                .filter(booking ->
                        booking.from().isBefore(ends) && booking.until().isAfter(begins) && begins.isBefore(ends))
                .map(booking -> of(
                        new Booking(booking.pack(), booking.from(), Collections.min(List.of(booking.until(), ends))),
                        status.balance().usedOf(booking)));
        return numbered(Stream.concat(bookings, refillsOf(status)));
    }

    /** A pass holds what is left of it, which is less than all when it moves to a new number. */
    static ProvisionedPack of(Booking booking, long used) {
        var pack = booking.pack();
        var quota = pack.quota();
        long gone = pack.isPass() ? Math.ceilDiv(used, quota.allowance().unit()) : 0;
        return new ProvisionedPack(
                pack.id() + "@" + booking.from().toEpochMilli(),
                pack.isPass() ? Kind.PASS : Kind.ADD_ON,
                pack.id(),
                quota.allowance().id(),
                quota.isUnlimited() ? null : Math.max(0, quota.units() - gone),
                quota.scope().in().stream().map(Country::code).sorted().toList(),
                booking.from(),
                booking.until().equals(Instant.MAX) ? null : booking.until());
    }

    static Stream<ProvisionedPack> refillsOf(MonthStatus status) {
        var terms = status.terms();
        var begins = BillingTime.startOf(status.month());
        return Stream.concat(
                terms.refills().stream().map(booked -> of(booked.refill(), booked.at(), "booked", terms)),
                status.balance().bookedAutomatically().stream().map(refill -> of(refill, begins, "automatic", terms)));
    }

    private static ProvisionedPack of(Refill refill, Instant from, String how, MonthTerms terms) {
        return new ProvisionedPack(
                how + ":" + refill.id() + "@" + from.toEpochMilli(),
                Kind.REFILL,
                refill.id(),
                Keywords.of(refill.allowance()),
                refill.units(),
                List.of(),
                from,
                BillingTime.startOf(terms.lastDay().plusDays(1)));
    }

    /** Tells apart those that are otherwise alike, such as a month's first and second automatic refill. */
    static List<ProvisionedPack> numbered(Stream<ProvisionedPack> packs) {
        var seen = new HashMap<String, Integer>();
        return packs.map(pack ->
                        pack.with(pack.key + "#" + seen.merge(pack.key, 1, Integer::sum), pack.units, pack.until))
                .toList();
    }

    Instant end() {
        return requireNonNullElse(until, Instant.MAX);
    }

    ProvisionedPack with(String newKey, @Nullable Long newUnits, @Nullable Instant newUntil) {
        return new ProvisionedPack(newKey, kind, id, allowance, newUnits, countries, from, newUntil);
    }

    /** The order that books it. With {@code active} false, it ends a booking at {@link #until}, or takes a refill's units back. */
    Order order(SubscriberNumber number, boolean active) {
        var details = new HashMap<String, Object>(Map.of("allowance", allowance));
        if (kind == Kind.REFILL) {
            details.put("refill", id);
            details.put("units", active ? requireNonNull(units) : -requireNonNull(units));
            details.put("until", BillingTime.day(end()).minusDays(1).toString());
            if (!active) {
                details.put("active", false);
            }
        } else {
            details.putAll(Map.of("pack", id, "active", active, "from", from.toString()));
            Optional.ofNullable(units).ifPresent(some -> details.put("units", some));
            Optional.ofNullable(until).ifPresent(some -> details.put("until", some.toString()));
            if (!countries.isEmpty()) {
                details.put("countries", countries);
            }
        }
        return new Order(number, Keywords.of(kind), details);
    }
}
