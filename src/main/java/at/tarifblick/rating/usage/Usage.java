package at.tarifblick.rating.usage;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Comparator;

/**
 * One call, message or data session of one subscriber.
 *
 * @param id unique for the subscriber
 * @param country where the phone was
 */
public record Usage(
        String id,
        Instant start,
        Service service,
        Direction direction,
        Destination destination,
        Country country,
        long seconds,
        long bytesUp,
        long bytesDown,
        ProviderPrice providerPrice) {

    /** Records are rated in this order, so the order of their arrival never changes a bill. */
    public static final Comparator<Usage> RATING_ORDER =
            Comparator.comparing(Usage::start).thenComparing(Usage::id);

    public Usage {
        if (seconds < 0 || bytesUp < 0 || bytesDown < 0) {
            throw new IllegalArgumentException("A record's quantities cannot be negative");
        }
    }

    /** How much was used, in the unit of the service's measure. */
    public long quantity() {
        return switch (service.measure()) {
            case TIME -> seconds;
            case COUNT -> 1;
            case VOLUME -> Math.multiplyExact(Math.addExact(bytesUp, bytesDown), Volume.BYTE);
        };
    }

    public boolean isIncoming() {
        return direction == Direction.IN;
    }

    public YearMonth month() {
        return BillingTime.month(start);
    }

    public Usage to(Destination other) {
        return new Usage(id, start, service, direction, other, country, seconds, bytesUp, bytesDown, providerPrice);
    }

    /** The same use under another id, at another time. */
    public Usage as(String otherId, Instant otherStart) {
        return new Usage(
                otherId,
                otherStart,
                service,
                direction,
                destination,
                country,
                seconds,
                bytesUp,
                bytesDown,
                providerPrice);
    }
}
