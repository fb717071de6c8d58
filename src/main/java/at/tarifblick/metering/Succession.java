package at.tarifblick.metering;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.Openings;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.usage.Volume;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A line's stored months in their order, under all its numbers. Each opens with what the month before it left. */
final class Succession {
    private final Catalog catalog;
    private final Subscription subscription;
    private final Contract contract;
    private final YearMonth first;
    private final NavigableMap<YearMonth, MonthSums> months = new TreeMap<>();

    private Succession(Catalog catalog, Subscription subscription, SumsStore sums) {
        this.catalog = catalog;
        this.subscription = subscription;
        contract = subscription.lineContract();
        first = YearMonth.from(subscription.numbers().start());
        subscription
                .numbers()
                .periods()
                .forEach(period -> sums.from(period.number(), YearMonth.from(period.start()))
                        .forEach(this::put));
    }

    /** Absent, and nothing is read, where each month stands alone. */
    static Optional<Succession> of(Catalog catalog, Subscription subscription, SumsStore sums) {
        return catalog.linksMonths(subscription.contract())
                ? Optional.of(new Succession(catalog, subscription, sums))
                : Optional.empty();
    }

    static Counters openingOf(Catalog catalog, Subscription subscription, SumsStore sums, YearMonth month) {
        return of(catalog, subscription, sums)
                .map(months -> months.openingOf(subscription, month))
                .orElse(Counters.NONE);
    }

    /** One of the line's. */
    Subscription subscription() {
        return subscription;
    }

    /** Leaves out a month that is not the line's. */
    void put(MonthSums sums) {
        var period = subscription.numbers().in(sums.month());
        if (!sums.month().isBefore(first)
                && period.number().equals(sums.subscriber())
                && period.tenure().contains(sums.month())) {
            months.put(sums.month(), sums);
        }
    }

    /** Under a number that the line does not have in that month, it opens with nothing. */
    Counters openingOf(Subscription under, YearMonth month) {
        return under.numbers().in(month).subscriptionId() == under.id() ? openingOf(month) : Counters.NONE;
    }

    private Counters openingOf(YearMonth month) {
        var before = months.lowerEntry(month);
        var since = before == null ? first : before.getKey();
        var tally = before == null ? Tally.EMPTY : before.getValue().tally();
        var stated = subscription.carriedOver();
        if (stated == null || month.isBefore(stated.into()) || (before != null && !since.isBefore(stated.into()))) {
            return carried(since, tally, month);
        }
        var into = Collections.max(List.of(stated.into(), first));
        var opening = Openings.withCarriedOver(carried(since, tally, into), stated.megabytes() * Volume.MB);
        return month.equals(into) ? opening : carried(into, Tally.openingWith(opening), month);
    }

    private Counters carried(YearMonth since, Tally tally, YearMonth into) {
        return Openings.of(into, since, tally, earlier -> catalog.terms(contract, earlier));
    }

    /** The first month between two others whose opening is no longer right. An erased month keeps its figures. */
    Optional<MonthSums> outdatedBetween(YearMonth after, YearMonth before) {
        return months.tailMap(after, false).values().stream()
                .filter(sums -> sums.month().isBefore(before)
                        && !sums.erased()
                        && !sums.tally().opening().equals(openingOf(sums.month())))
                .findFirst();
    }
}
