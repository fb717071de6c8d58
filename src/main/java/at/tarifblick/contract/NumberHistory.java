package at.tarifblick.contract;

import at.tarifblick.numbering.SubscriberNumber;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a line has had, has and will have under its present owner. Each number is one subscription.
 *
 * @param chainId shared by all subscriptions that hand-overs have linked, whoever owns them; 0 where there was none
 * @param periods oldest first, and never empty
 * @param newOwnerFrom the day on which the line passes to someone else
 */
public record NumberHistory(
        long chainId, List<Period> periods, @Nullable LocalDate newOwnerFrom) {
    /** One that lies wholly after the line's end has the day before its start as its last. */
    public record Period(
            long subscriptionId,
            SubscriberNumber number,
            LocalDate start,
            @Nullable LocalDate end,
            Subscription.Tenure tenure) {
        boolean coversAnyDay() {
            return end == null || !end.isBefore(start);
        }
    }

    public NumberHistory {
        periods = List.copyOf(periods);
    }

    public boolean isLinked() {
        return chainId != 0;
    }

    public Period first() {
        return periods.getFirst();
    }

    /** The first also stands for the months before the line began, and the last for those after it. */
    public Period in(YearMonth month) {
        for (var period : periods.reversed()) {
            if (!month.isBefore(YearMonth.from(period.start()))) {
                return period;
            }
        }
        return first();
    }

    /** As {@link #in}, but never a number that the line has ended before. */
    public Period nearest(YearMonth month) {
        return in(nearestMonth(month));
    }

    /** The month nearest to the given one in which the line runs, under whichever number. */
    YearMonth nearestMonth(YearMonth month) {
        var end = end();
        var notAfterTheEnd = end == null ? month : Collections.min(List.of(month, YearMonth.from(end)));
        return Collections.max(List.of(notAfterTheEnd, YearMonth.from(start())));
    }

    /** Whether the records of a period's number in that month are the line's. */
    public boolean has(Period period, YearMonth month) {
        return in(month).equals(period) && period.tenure().contains(month);
    }

    public boolean contains(long subscriptionId) {
        return periods.stream().anyMatch(period -> period.subscriptionId() == subscriptionId);
    }

    /** The line's first day, under its first number. */
    public LocalDate start() {
        return first().start();
    }

    /** The line's last day, under whichever number. */
    public @Nullable LocalDate end() {
        return periods.reversed().stream()
                .filter(Period::coversAnyDay)
                .findFirst()
                .orElse(first())
                .end();
    }

    /** The number that follows a subscription's, unless the line ends before that. */
    public Optional<Period> after(long subscriptionId) {
        return periods.stream()
                .dropWhile(period -> period.subscriptionId() != subscriptionId)
                .skip(1)
                .findFirst()
                .filter(Period::coversAnyDay);
    }
}
