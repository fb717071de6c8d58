package at.tarifblick.rating.terms;

import at.tarifblick.rating.usage.BillingTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that rating needs to know of a subscription.
 *
 * @param start the first day; without one the contract covers every month, with no activation or yearly fee
 * @param end the last day
 * @param events by time; those of one instant stay in the order given
 * @param continuedOn where it goes on under a new number or owner, the first day that it covers; fees and terms still count
 *     from its start
 */
public record Contract(
        String firstTariffId,
        @Nullable LocalDate start,
        @Nullable LocalDate end,
        List<ContractEvent> events,
        @Nullable LocalDate continuedOn) {
    public Contract(
            String firstTariffId, @Nullable LocalDate start, @Nullable LocalDate end, List<ContractEvent> events) {
        this(firstTariffId, start, end, events, null);
    }

    public Contract {
        events = events.stream().sorted(Comparator.comparing(ContractEvent::at)).toList();
    }

    public static Contract on(String tariffId) {
        return new Contract(tariffId, null, null, List.of());
    }

    public Contract with(ContractEvent event) {
        return new Contract(
                firstTariffId,
                start,
                end,
                Stream.concat(events.stream(), Stream.of(event)).toList(),
                continuedOn);
    }

    public boolean covers(LocalDate day) {
        var first = continuedOn == null ? start : continuedOn;
        return (first == null || !day.isBefore(first)) && !endsBefore(day);
    }

    public boolean endsBefore(LocalDate day) {
        return end != null && end.isBefore(day);
    }

    public String tariffIdIn(YearMonth month) {
        return latest(ContractEvent.TariffChanged.class, BillingTime.startOf(month))
                .map(ContractEvent.TariffChanged::tariffId)
                .orElse(firstTariffId);
    }

    public Optional<String> discountIdOn(LocalDate day) {
        var dayEnd = BillingTime.startOf(day.plusDays(1)).minusNanos(1);
        return latest(ContractEvent.DiscountSet.class, dayEnd).map(ContractEvent.DiscountSet::discountId);
    }

    public Set<Bar> barsAt(Instant at) {
        var bars = EnumSet.noneOf(Bar.class);
        for (var change : all(ContractEvent.BarSet.class)) {
            if (!change.at().isAfter(at)) {
                bars.remove(change.bar());
                if (change.barred()) {
                    bars.add(change.bar());
                }
            }
        }
        return bars;
    }

    /** The last event of a kind up to and including an instant. */
    public <E extends ContractEvent> Optional<E> latest(Class<E> kind, Instant at) {
        return all(kind).reversed().stream()
                .filter(event -> !event.at().isAfter(at))
                .findFirst();
    }

    public <E extends ContractEvent> List<E> all(Class<E> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Whether a month is among so many first ones, that of the start included. Without a start, none is. */
    public boolean isAmongFirst(int months, YearMonth month) {
        return start != null && month.isBefore(YearMonth.from(start).plusMonths(months));
    }
}
