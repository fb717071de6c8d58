package at.tarifblick.advice;

import at.tarifblick.contract.Contracts;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.TariffChanges;
import at.tarifblick.metering.Months;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** Rates a subscriber's real months again under the tariffs that are open to them. */
@Service
public class Comparisons {
    private static final int MONTHS = 3;

    private final Months months;

    private final Contracts contracts;
    private final TariffChanges changes;

    Comparisons(Months months, Contracts contracts, TariffChanges changes) {
        this.months = months;

        this.contracts = contracts;
        this.changes = changes;
    }

    /** One for each tariff open to the subscription, over its last full months. */
    public List<Comparison> of(Subscription subscription) {
        var options = changes.options(subscription);
        if (options.isEmpty()) {
            return List.of();
        }
        var history = IntStream.rangeClosed(1, MONTHS)
                .mapToObj(months.running()::minusMonths)
                .flatMap(month -> months.findOfLine(subscription, month).stream())
                .filter(status -> status.sums().rated() > 0
                        && !status.sums().erased()
                        && status.terms().activeDays().size() == status.month().lengthOfMonth())
                .map(months::records)
                .toList()
                .reversed();
        var current = contracts.tariffOf(subscription);
        return options.stream()
                .map(change -> Comparison.of(change, current, subscription.lineContract(), history))
                .toList();
    }

    /** Whether another tariff is open to it, and none is ordered yet. */
    public boolean canChange(Subscription subscription) {
        return changes.ordered(subscription).isEmpty()
                && !changes.options(subscription).isEmpty();
    }

    /** The one that would have saved most, with no drawback, and that pays for the change within a year. */
    public Optional<Comparison> cheaper(Subscription subscription) {
        return of(subscription).stream()
                .filter(option -> option.saves() && option.change().possible())
                .filter(option -> option.monthlySaving()
                                .times(12)
                                .compareTo(option.change().cost())
                        > 0)
                .max(Comparator.comparing(Comparison::monthlySaving));
    }
}
