package at.tarifblick.advice;

import at.tarifblick.contract.TariffChange;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.Openings;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Service;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A subscriber's recent months under another tariff.
 *
 * @param monthlySaving on average; negative where it would have cost more. It is a saving only if it {@link #servesAsWell}
 * @param throttledFromDay the earliest day of a month on which it would have slowed or stopped a use more than the present tariff
 * @param lacking services that were used, and that it does not have
 * @param unpriced services that it has, but not where or to whom they were used, as without roaming
 */
public record Comparison(
        TariffChange change,
        int months,
        Money monthlyCost,
        Money monthlySaving,
        @Nullable Integer throttledFromDay,
        Set<Service> lacking,
        Set<Service> unpriced) {
    /** Otherwise its cost leaves some of the use out. */
    public boolean pricesEverything() {
        return lacking.isEmpty() && unpriced.isEmpty();
    }

    /** Whether all the use would have worked as well as it did. */
    public boolean servesAsWell() {
        return pricesEverything() && throttledFromDay == null;
    }

    /** Whether real months would have cost less, with nothing missing, slowed or stopped. */
    public boolean saves() {
        return months > 0 && servesAsWell() && monthlySaving.cents() > 0;
    }

    static Comparison of(TariffChange change, Tariff current, Contract contract, List<RatedMonth> history) {
        var feeNow = new MonthTerms(current, contract, change.from()).monthlyFee();
        var feeThen = new MonthTerms(change.target(), contract, change.from()).monthlyFee();
        if (history.isEmpty()) {
            return new Comparison(change, 0, feeThen, feeNow.minus(feeThen), null, Set.of(), Set.of());
        }
        var now = again(history, current, feeNow, change.from());
        var then = again(history, change.target(), feeThen, change.from());
        var lacking = EnumSet.noneOf(Service.class);
        var unpriced = EnumSet.noneOf(Service.class);
        then.stream()
                .flatMap(month -> month.entries().stream())
                .filter(entry -> entry.outcome() instanceof Held)
                .forEach(entry -> (change.target()
                                        .services()
                                        .contains(entry.usage().service())
                                ? unpriced
                                : lacking)
                        .add(entry.usage().service()));

        return new Comparison(
                change,
                history.size(),
                average(then),
                average(now).minus(average(then)),
                firstWorseDay(entries(now), entries(then)),
                lacking,
                unpriced);
    }

    /** As full months at the coming prices, in their order. Only the present tariff opens with what was carried over. */
    private static List<RatedMonth> again(List<RatedMonth> history, Tariff tariff, Money fee, YearMonth prices) {
        var anyMonth = tariff.forAnyMonthAsIn(prices);
        var rated = new ArrayList<RatedMonth>();
        for (var month : history) {
            var real = month.balance();
            var contract = recurring(real.terms().contract(), tariff)
                    .with(new ContractEvent.MonthlyFeeSet(Instant.EPOCH, tariff.id(), fee));
            var opening = tariff.id().equals(real.terms().tariff().id())
                    ? real.tally().opening()
                    : Counters.NONE;
            if (!rated.isEmpty()) {
                var last = rated.getLast().balance();
                opening = Openings.of(
                        real.terms().month(),
                        last.terms().month(),
                        last.tally(),
                        earlier -> Optional.of(new MonthTerms(anyMonth, contract, earlier)));
            }
            rated.add(RatedMonth.after(
                    new Balance(new MonthTerms(anyMonth, contract, real.terms().month()), Tally.openingWith(opening)),
                    month.records()));
        }
        return rated;
    }

    /** Limits, a discount, and the packs that the tariff has too. */
    private static Contract recurring(Contract contract, Tariff tariff) {
        return new Contract(
                tariff.id(),
                null,
                null,
                contract.events().stream()
                        .filter(event -> switch (event) {
                            case ContractEvent.RefillBooked booked ->
                                tariff.refills().pack(booked.refill().id()).isPresent();
                            case ContractEvent.PackBooked booked ->
                                tariff.refills().extra(booked.pack().id()).isPresent();
                            default ->
                                event instanceof ContractEvent.LimitSet
                                        || event instanceof ContractEvent.DiscountSet
                                        || event instanceof ContractEvent.FairUseSet
                                        || event instanceof ContractEvent.PackEnded
                                        || event instanceof ContractEvent.AutoRefillSet;
                        })
                        .toList());
    }

    private static Money average(List<RatedMonth> months) {
        return months.stream()
                .map(month -> month.balance().bill().total())
                .reduce(Money.ZERO, Money::plus)
                .share(1, months.size());
    }

    private static List<RatedMonth.Entry> entries(List<RatedMonth> months) {
        return months.stream().flatMap(month -> month.entries().stream()).toList();
    }

    /** Both lists hold the same records in the same order. */
    private static @Nullable Integer firstWorseDay(List<RatedMonth.Entry> now, List<RatedMonth.Entry> then) {
        return IntStream.range(0, now.size())
                .filter(i -> isWorse(then.get(i).outcome(), now.get(i).outcome()))
                .mapToObj(i -> BillingTime.day(now.get(i).usage().start()).getDayOfMonth())
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Where both curtail a session alike, the one that includes less of it does so sooner. */
    private static boolean isWorse(Outcome then, Outcome now) {
        int harsher = Curtailment.of(then).compareTo(Curtailment.of(now));
        return harsher > 0
                || (harsher == 0
                        && Curtailment.of(then) != Curtailment.NONE
                        && then instanceof Charge other
                        && now instanceof Charge present
                        && other.included() < present.included());
    }
}
