package at.tarifblick.rating.terms;

import at.tarifblick.rating.tariff.Pack;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * An add-on or pass, and the time in which it counts.
 *
 * @param until the first instant after it; {@link Instant#MAX} for an add-on that goes on
 */
public record Booking(Pack pack, Instant from, Instant until) {
    /** In the order of their beginnings. A change of tariff ends an add-on, but not a pass, which is paid for. */
    public static List<Booking> of(Contract contract) {
        var bookings = new ArrayList<Booking>();
        for (var event : contract.events()) {
            switch (event) {
                case ContractEvent.PackBooked(var at, var pack) -> {
                    var hours = pack.hours();
                    bookings.add(new Booking(pack, at, hours == null ? Instant.MAX : at.plus(Duration.ofHours(hours))));
                }
                case ContractEvent.PackEnded(var at, var id, var began) ->
                    bookings.replaceAll(booking ->
                            booking.pack.id().equals(id) && booking.from.equals(began) ? booking.endedBy(at) : booking);
                case ContractEvent.TariffChanged changed ->
                    bookings.replaceAll(booking -> booking.pack.isPass() ? booking : booking.endedBy(changed.at()));
                default -> {}
            }
        }
        bookings.removeIf(booking -> !booking.from.isBefore(booking.until));
        return bookings;
    }

    private Booking endedBy(Instant end) {
        return end.isBefore(until) ? new Booking(pack, from, end) : this;
    }

    public boolean holdsAt(Instant at) {
        return !at.isBefore(from) && at.isBefore(until);
    }
}
