package at.tarifblick.metering;

import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.charge.Part;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.tariff.Discount;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Country;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Where a subscription's month stands.
 *
 * @param present the subscription's present moment within the month: the clock's, or just after its newest record where
 *     the network's clock runs ahead. Changes are dated then, so that none reaches back to a record already rated.
 * @param current whether this is the running month
 * @param over whether its last day, or the contract's, has passed
 */
public record MonthStatus(
        Subscription subscription, Balance balance, MonthSums sums, Instant present, boolean current, boolean over) {
    static MonthStatus of(Subscription subscription, MonthTerms terms, MonthSums sums, Instant now) {
        var earliest =
                Collections.max(List.of(now, sums.lastStart().plusMillis(1), BillingTime.startOf(terms.month())));
        var present = Collections.min(
                List.of(earliest, BillingTime.endOf(terms.month()).minusMillis(1)));
        return new MonthStatus(
                subscription,
                new Balance(terms, sums.tally()),
                sums,
                present,
                terms.contains(now),
                terms.lastDay().isBefore(BillingTime.day(now)));
    }

    public MonthTerms terms() {
        return balance.terms();
    }

    public Tariff tariff() {
        return balance.terms().tariff();
    }

    public YearMonth month() {
        return balance.terms().month();
    }

    /** The day of {@link #present}. */
    public LocalDate today() {
        return BillingTime.day(present);
    }

    public Optional<Discount> discount() {
        return subscription
                .contract()
                .discountIdOn(today())
                .flatMap(tariff()::discount)
                .filter(discount ->
                        discount.months() == null || subscription.contract().isAmongFirst(discount.months(), month()));
    }

    /** The speed to which data is slowed down now, found by rating the next byte at home. */
    public Optional<Integer> throttledKbit() {
        return nextByte(Part.Throttled.class).map(Part.Throttled::kbit);
    }

    /** Whether data has stopped with its volume. */
    public boolean isOutOfData() {
        return nextByte(Part.Stopped.class).isPresent();
    }

    private <P extends Part> Optional<P> nextByte(Class<P> part) {
        return isActive() && tryOut(Use.data(Country.HOME, 1)) instanceof Charge charge
                ? charge.part(part)
                : Optional.empty();
    }

    /** Whether the contract runs at this moment. */
    public boolean isActive() {
        return current && subscription.contract().covers(today());
    }

    public Optional<Instant> newestRecord() {
        return sums.rated() == 0 ? Optional.empty() : Optional.of(sums.lastStart());
    }

    /** What a use would cost if it started now. Nothing is stored. */
    public Outcome tryOut(Use use) {
        return balance.append(use.at(present)).outcome();
    }
}
