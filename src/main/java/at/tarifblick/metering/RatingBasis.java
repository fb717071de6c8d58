package at.tarifblick.metering;

import at.tarifblick.catalog.Catalog;
import at.tarifblick.contract.Subscription;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.RatedMonth.Entry;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.Usage;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a number's month can be rated under right now.
 *
 * @param terms absent without a subscription, or without a version of its tariff
 * @param name stored with the month, so that it is known when it must be rated again
 */
record RatingBasis(@Nullable MonthTerms terms, String name, Instant now) {
    static final String NO_SUBSCRIPTION = "no subscription";

    /** The network's clock may run this far ahead of ours. */
    static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    static RatingBasis of(Catalog catalog, @Nullable Subscription subscription, YearMonth month, Instant now) {
        if (subscription == null) {
            return new RatingBasis(null, NO_SUBSCRIPTION, now);
        }
        var contract = subscription.contract();
        return new RatingBasis(
                catalog.terms(contract, month).orElse(null), nameOf(catalog, contract.tariffIdIn(month), month), now);
    }

    static String nameOf(Catalog catalog, String tariffId, YearMonth month) {
        return tariffId + " "
                + catalog.find(tariffId, month)
                        .map(Tariff::version)
                        .map(version -> {
                            var until = version.until();
                            return version.fingerprint()
                                    + (until != null && until.isBefore(month.atEndOfMonth()) ? " " + until : "");
                        })
                        .orElse("none");
    }

    static boolean isCurrent(Catalog catalog, String name, YearMonth month) {
        return name.equals(NO_SUBSCRIPTION)
                || name.equals(nameOf(catalog, name.substring(0, name.indexOf(' ')), month));
    }

    record Result(List<Entry> entries, MonthSums sums) {}

    /** Rates records that follow all those which the sums count, but for the likely repeats with these ids. */
    Result rate(MonthSums before, Collection<Usage> records, Set<String> repeats) {
        var entries = new ArrayList<Entry>(records.size());
        var ratable = new ArrayList<Usage>(records.size());
        var horizon = now.plus(CLOCK_SKEW);
        for (var usage : records) {
            if (!repeats.isEmpty() && repeats.contains(usage.id())) {
                entries.add(new Entry(usage, Held.LIKELY_REPEAT));
            } else if (usage.start().isAfter(horizon)) {
                entries.add(new Entry(usage, Held.IN_THE_FUTURE));
            } else if (terms == null) {
                entries.add(
                        new Entry(usage, name.equals(NO_SUBSCRIPTION) ? Held.UNKNOWN_SUBSCRIBER : Held.OUTSIDE_TARIFF));
            } else {
                ratable.add(usage);
            }
        }
        Balance after = null;
        if (terms != null) {
            var rated = RatedMonth.after(new Balance(terms, before.tally()), ratable);
            entries.addAll(rated.entries());
            after = rated.balance();
        }
        return new Result(entries, before.plus(entries, after));
    }
}
