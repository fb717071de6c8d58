package at.tarifblick.advice;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.MonthTerms;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.storage.Progress;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** Shows an administrator what a tariff file would have done to a real month. */
@Service
public class DraftTrials {
    private static final int MOST_LISTED = 100;

    public record Difference(long subscriptionId, SubscriberNumber number, Money now, Money underDraft, long unpriced) {
        public Money change() {
            return underDraft.minus(now);
        }
    }

    /** Who would pay more or less under a draft; the largest differences are listed. */
    public record Trial(long payMore, long payLess, long paySame, Money change, List<Difference> largest) {}

    private final Months months;
    private final Subscriptions subscriptions;

    DraftTrials(Months months, Subscriptions subscriptions) {
        this.months = months;
        this.subscriptions = subscriptions;
    }

    /** Tries a draft on the subscriptions that had a tariff in a month. Nothing is stored. */
    public Trial tryDraft(Actor actor, Tariff draft, String inPlaceOf, YearMonth month, Progress progress) {
        var anyMonth = draft.forAnyMonthAsIn(
                Collections.max(List.of(month, YearMonth.from(draft.version().from()))));
        var differences = new ArrayList<Difference>();
        progress.expect(subscriptions.count());
        subscriptions.all(actor).forEach(subscription -> {
            months.find(subscription, month)
                    .filter(status -> status.tariff().id().equals(inPlaceOf)
                            && !status.terms().activeDays().isEmpty()
                            && !status.sums().erased())
                    .ifPresent(status -> differences.add(difference(status, anyMonth)));
            progress.advance(1);
        });
        var changed =
                differences.stream().filter(difference -> !difference.change().isZero() || difference.unpriced() > 0);
        var signs = differences.stream()
                .collect(Collectors.groupingBy(
                        difference -> Long.signum(difference.change().cents()), Collectors.counting()));
        return new Trial(
                signs.getOrDefault(1, 0L),
                signs.getOrDefault(-1, 0L),
                signs.getOrDefault(0, 0L),
                differences.stream().map(Difference::change).reduce(Money.ZERO, Money::plus),
                changed.sorted(Comparator.comparingLong(
                                difference -> -Math.abs(difference.change().cents())))
                        .limit(MOST_LISTED)
                        .toList());
    }

    private Difference difference(MonthStatus status, Tariff draft) {
        var rated = RatedMonth.after(
                new Balance(
                        new MonthTerms(draft, status.terms().contract(), status.month()),
                        Tally.openingWith(status.balance().tally().opening())),
                months.records(status).records());
        long unpriced = rated.entries().stream()
                .filter(entry -> entry.outcome() instanceof Held)
                .count();
        return new Difference(
                status.subscription().id(),
                status.subscription().number(),
                status.balance().bill().total(),
                rated.balance().bill().total(),
                unpriced);
    }
}
