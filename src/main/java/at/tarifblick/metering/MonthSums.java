package at.tarifblick.metering;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is stored of a number's month beside its records.
 *
 * @param ratedUnder the tariff version's content, or that there was no version or no subscription
 * @param held records that wait, not counting discarded ones
 * @param lastStart of the newest rated record; the epoch without one
 * @param due when the first record that was held for starting in the future can be rated
 */
public record MonthSums(
        SubscriberNumber subscriber,
        YearMonth month,
        String ratedUnder,
        Tally tally,
        long rated,
        long held,
        Instant lastStart,
        @Nullable Instant due,
        Presence presence,
        boolean erased) {

    static MonthSums empty(SubscriberNumber subscriber, YearMonth month, String ratedUnder, Counters opening) {
        return new MonthSums(
                subscriber,
                month,
                ratedUnder,
                Tally.openingWith(opening),
                0,
                0,
                Instant.EPOCH,
                null,
                Presence.NONE,
                false);
    }

    /** These sums with further entries counted, and the tally that results from them. */
    MonthSums plus(List<RatedMonth.Entry> entries, @Nullable Balance after) {
        long nowRated = rated;
        long nowHeld = held;
        var last = lastStart;
        var nowDue = due;
        var nowPresence = presence;
        for (var entry : entries) {
            var start = entry.usage().start();
            if (after != null && entry.outcome() instanceof Charge) {
                nowRated++;
                last = start.isAfter(last) ? start : last;
                nowPresence = nowPresence.plus(entry.usage(), after.terms().tariff());
            } else if (entry.outcome() != Held.DISCARDED) {
                nowHeld++;
                nowDue = entry.outcome() == Held.IN_THE_FUTURE && (nowDue == null || start.isBefore(nowDue))
                        ? start
                        : nowDue;
            }
        }
        return new MonthSums(
                subscriber,
                month,
                ratedUnder,
                after == null ? tally : after.tally(),
                nowRated,
                nowHeld,
                last,
                nowDue,
                nowPresence,
                erased);
    }

    MonthSums asErased() {
        return new MonthSums(subscriber, month, ratedUnder, tally, rated, 0, lastStart, null, presence, true);
    }
}
