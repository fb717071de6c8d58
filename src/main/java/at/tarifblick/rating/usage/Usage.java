package at.tarifblick.rating.usage;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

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

    /** Groups things by the month of their record. Neighbours mostly share it, which spares the time zone's rules. */
    public static <T> SortedMap<YearMonth, List<T>> byMonth(Collection<T> items, Function<T, Usage> recordOf) {
        var months = new TreeMap<YearMonth, List<T>>();
        List<T> group = new ArrayList<>();
        var from = Instant.MAX;
        var until = Instant.MIN;
        for (var item : items) {
            var start = recordOf.apply(item).start;
            if (start.isBefore(from) || !start.isBefore(until)) {
                var month = BillingTime.month(start);
                group = months.computeIfAbsent(month, first -> new ArrayList<>());
                from = BillingTime.startOf(month);
                until = BillingTime.endOf(month);
            }
            group.add(item);
        }
        return months;
    }
}
