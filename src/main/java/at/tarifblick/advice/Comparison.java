package at.tarifblick.advice;

import at.tarifblick.contract.TariffChange;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A subscriber's recent months under another tariff.
 *
 * @param monthlySaving on average; negative where it would have cost more
 * @param throttledFromDay the earliest day of a month on which it would have slowed down, where that is sooner than now
 * @param lacking services that were used, and that it does not have
 */
public record Comparison(
        TariffChange change,
        int months,
        Money monthlyCost,
        Money monthlySaving,
        @Nullable Integer throttledFromDay,
        Set<Service> lacking) {
    static Comparison of(TariffChange change, Tariff current, List<RatedMonth> history) {
        if (history.isEmpty()) {
            return new Comparison(
                    change,
                    0,
                    change.target().fees().monthly(),
                    current.fees().monthly().minus(change.target().fees().monthly()),
                    null,
                    Set.of());
        }
        var now = history.stream()
                .map(month -> again(month, current, change.from()))
                .toList();
        var then = history.stream()
                .map(month -> again(month, change.target(), change.from()))
                .toList();
        var lacking = EnumSet.noneOf(Service.class);
        history.forEach(month -> month.records().stream()
                .map(Usage::service)
                .filter(service -> !change.target().services().contains(service))
                .forEach(lacking::add));
        int throttled = firstThrottledDay(then);
        return new Comparison(
                change,
                history.size(),
                average(then),
                average(now).minus(average(then)),
                throttled < firstThrottledDay(now) ? throttled : null,
                lacking);
    }

    /** As a full month at the coming prices, with what recurs: limits, a discount, and the refills that the tariff has too. */
    private static RatedMonth again(RatedMonth month, Tariff tariff, YearMonth prices) {
        var terms = month.balance().terms();
        boolean same = tariff.id().equals(terms.tariff().id());
        var events = terms.contract().events().stream().filter(event -> switch (event) {
            case ContractEvent.RefillBooked booked ->
                tariff.refills().pack(booked.refill().id()).isPresent();
            case ContractEvent.MonthlyFeeSet adjusted -> same;
            default ->
                event instanceof ContractEvent.LimitSet
                        || event instanceof ContractEvent.DiscountSet
                        || event instanceof ContractEvent.FairUseSet;
        });
        return RatedMonth.of(
                new MonthTerms(
                        tariff.forAnyMonthAsIn(prices),
                        new Contract(tariff.id(), null, null, events.toList()),
                        terms.month()),
                month.records());
    }

    private static Money average(List<RatedMonth> months) {
        return months.stream()
                .map(month -> month.balance().bill().total())
                .reduce(Money.ZERO, Money::plus)
                .share(1, months.size());
    }

    private static int firstThrottledDay(List<RatedMonth> months) {
        return months.stream()
                .flatMap(month -> month.entries().stream())
                .filter(entry -> entry.outcome() instanceof Charge charge
                        && charge.parts().stream().anyMatch(Part.Throttled.class::isInstance))
                .mapToInt(entry -> BillingTime.day(entry.usage().start()).getDayOfMonth())
                .min()
                .orElse(Integer.MAX_VALUE);
    }
}
