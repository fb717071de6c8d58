package at.tarifblick.selfservice;

import at.tarifblick.control.RefillOffer;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.usage.BillingTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;

/**
 * That a line's own user has asked the contract's holder for a refill of data.
 *
 * @param user their name
 */
public record DataRequest(String user, String refillId, Instant askedAt, Stage stage) {

    public enum Stage {
        OPEN,
        GRANTED,
        DECLINED
    }

    public boolean isOpen() {
        return stage == Stage.OPEN;
    }

    /** The pack that was asked for at today's price, or the cheapest if that is no longer sold. Absent while none can be booked. */
    public Optional<RefillOffer> offerIn(MonthStatus status) {
        var offers = RefillOffer.of(status, Allowance.DATA);
        return offers.stream()
                .filter(offer -> offer.refill().id().equals(refillId))
                .findFirst()
                .or(() -> offers.stream()
                        .min(Comparator.comparing(offer -> offer.refill().price())));
    }

    /** A no holds for the rest of the day of asking. */
    public boolean allowsAnotherOn(LocalDate day) {
        return switch (stage) {
            case OPEN -> false;
            case GRANTED -> true;
            case DECLINED -> day.isAfter(BillingTime.day(askedAt));
        };
    }
}
