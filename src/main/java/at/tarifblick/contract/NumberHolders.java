package at.tarifblick.contract;

import at.tarifblick.numbering.SubscriberNumber;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The subscriptions of some numbers. A number and a month name at most one. */
public final class NumberHolders {
    private final Map<SubscriberNumber, List<Subscription>> byNumber;

    NumberHolders(List<Subscription> subscriptions) {
        byNumber = subscriptions.stream().collect(Collectors.groupingBy(Subscription::number));
    }

    public @Nullable Subscription in(SubscriberNumber number, YearMonth month) {
        for (var subscription : byNumber.getOrDefault(number, List.of())) {
            if (subscription.holdsNumberIn(month)) {
                return subscription;
            }
        }
        return null;
    }

    public boolean knows(SubscriberNumber number) {
        return byNumber.containsKey(number);
    }

    /** Oldest first. */
    public List<Subscription> all() {
        return byNumber.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Subscription::id))
                .toList();
    }
}
