package at.tarifblick.contract;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.Particulars;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events that give a line the bars, limits and fee of a row. */
record RowEvents(Particulars given, Tariff tariff, YearMonth running) {

    /** What a new line has from its first day. */
    List<ContractEvent> first(Subscription line, @Nullable String discount) {
        var begins = BillingTime.startOf(line.start());
        var events = new ArrayList<ContractEvent>();
        if (discount != null) {
            events.add(new ContractEvent.DiscountSet(begins, discount));
        }
        events.addAll(bars(Set.of(), begins));
        for (var limit : Limit.values()) {
            if (!Objects.equals(amount(limit), usual(limit))) {
                events.add(new ContractEvent.LimitSet(begins, limit, amount(limit), false));
            }
        }
        fee(line).ifPresent(events::add);
        return events;
    }

    List<ContractEvent.BarSet> bars(Set<Bar> before, Instant at) {
        var wanted = bars(before);
        return Stream.of(Bar.values())
                .filter(bar -> wanted.contains(bar) != before.contains(bar))
                .map(bar -> new ContractEvent.BarSet(at, bar, wanted.contains(bar)))
                .toList();
    }

    /** A file does not know that a SIM was stolen since, so it lifts no lock. */
    Set<Bar> bars(Set<Bar> before) {
        return Stream.concat(given.bars().stream(), before.stream().filter(Bar.SIM::equals))
                .collect(Collectors.toSet());
    }

    /** Absent where there is to be no limit. */
    @Nullable
    Money amount(Limit limit) {
        var text = given.text(CustomerColumn.of(limit));
        return text.isEmpty() ? usual(limit) : text.equals(Particulars.WAIVED) ? null : Money.of(text);
    }

    @Nullable
    Money usual(Limit limit) {
        return tariff.limits().defaultOf(limit);
    }

    /** None for the tariff's own fee, so that the line follows the tariff's later versions. */
    Optional<ContractEvent.MonthlyFeeSet> fee(Subscription line) {
        var month = feeMonth(line);
        return Optional.ofNullable(given.monthlyFee())
                .filter(fee -> given.monthlyFeeFrom() != null
                        || !fee.equals(tariff.fees().monthly()))
                .map(fee -> new ContractEvent.MonthlyFeeSet(
                        BillingTime.startOf(month), line.contract().tariffIdIn(month), fee));
    }

    /**
     * Unless the row says, the month of the fee that it corrects. A first one counts from the April before the line is billed
     * here: the index clause then takes that year's change for made, and leaves the next one open.
     */
    YearMonth feeMonth(Subscription line) {
        var contract = line.contract();
        var billed =
                Collections.min(List.of(requireNonNullElse(line.billable().from(), running.minusMonths(1)), running));
        var month = Optional.ofNullable(given.monthlyFeeFrom())
                .or(() -> contract.latest(ContractEvent.MonthlyFeeSet.class, Instant.MAX)
                        .map(set -> BillingTime.month(set.at())))
                .orElse(YearMonth.of(billed.minusMonths(3).getYear(), 4));
        // A fee counts only if it was set after the last change of tariff.
        var earliest = contract.latest(ContractEvent.TariffChanged.class, BillingTime.startOf(running))
                .map(change -> BillingTime.month(change.at()).plusMonths(1))
                .orElse(YearMonth.from(line.start()));
        return Collections.max(List.of(month, earliest));
    }
}
