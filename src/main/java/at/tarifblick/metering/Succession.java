package at.tarifblick.metering;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.Openings;
import at.tarifblick.rating.month.Tally;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A subscription's stored months in their order. Each opens with what the month before it left. */
final class Succession {
    private final Catalog catalog;
    private final Subscription subscription;
    private final NavigableMap<YearMonth, MonthSums> months = new TreeMap<>();

    private Succession(Catalog catalog, Subscription subscription, List<MonthSums> stored) {
        this.catalog = catalog;
        this.subscription = subscription;
        stored.forEach(this::put);
    }

    /** Absent, and nothing is read, where each month stands alone. */
    static Optional<Succession> of(Catalog catalog, Subscription subscription, SumsStore sums) {
        return catalog.linksMonths(subscription.contract())
                ? Optional.of(new Succession(
                        catalog, subscription, sums.from(subscription.number(), YearMonth.from(subscription.start()))))
                : Optional.empty();
    }

    static Counters openingOf(Catalog catalog, Subscription subscription, SumsStore sums, YearMonth month) {
        return of(catalog, subscription, sums)
                .map(months -> months.openingOf(month))
                .orElse(Counters.NONE);
    }

    Subscription subscription() {
        return subscription;
    }

    void put(MonthSums sums) {
        if (!sums.month().isBefore(YearMonth.from(subscription.start())) && subscription.holdsNumberIn(sums.month())) {
            months.put(sums.month(), sums);
        }
    }

    Counters openingOf(YearMonth month) {
        var before = months.lowerEntry(month);
        return Openings.of(
                month,
                before == null ? YearMonth.from(subscription.start()) : before.getKey(),
                before == null ? Tally.EMPTY : before.getValue().tally(),
                earlier -> catalog.terms(subscription.contract(), earlier));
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
