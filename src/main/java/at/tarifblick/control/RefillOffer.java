package at.tarifblick.control;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.rating.tariff.Refill;
import java.time.LocalDate;
import java.util.List;

/**
 * A pack that can be booked now. An offer is good for one booking: whoever confirms it second finds that the count of
 * bookings has moved on, while a deliberate second booking starts from a new offer.
 *
 * @param bookedBefore the month's refills of this kind when the offer was made
 */
public record RefillOffer(long subscriptionId, Refill refill, LocalDate validUntil, long bookedBefore) {
    public static List<RefillOffer> of(MonthStatus status, Allowance allowance) {
        if (!status.isActive()
                || !status.balance().offersRefill(allowance)
                || UnusableOffers.obstacleTo(status, Quota.general(allowance, 1))
                        .isPresent()) {
            return List.of();
        }
        return status.tariff().refills().packsFor(allowance).stream()
                .map(pack -> new RefillOffer(
                        status.subscription().id(), pack, status.terms().lastDay(), booked(status, allowance)))
                .toList();
    }

    static long booked(MonthStatus status, Allowance allowance) {
        return status.terms().refills().stream()
                .filter(booking -> booking.refill().allowance() == allowance)
                .count();
    }
}
