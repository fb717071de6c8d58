package at.tarifblick.cli;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Money;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What each subscriber's records come to under each tariff, for {@code rate} with several. */
final class TariffTotals {
    /** A tariff that holds records is not comparable with one that prices them all, so it comes after. */
    record Total(SubscriberNumber subscriber, String tariffId, Money amount, long held) {
        private static final Comparator<Total> ORDER = Comparator.comparing(Total::subscriber)
                .thenComparingLong(Total::held)
                .thenComparing(Total::amount);

        private Total plus(Total other) {
            return new Total(subscriber, tariffId, amount.plus(other.amount), held + other.held);
        }
    }

    private final Map<List<Object>, Total> totals = new LinkedHashMap<>();

    void add(Total total) {
        totals.merge(List.of(total.subscriber(), total.tariffId()), total, Total::plus);
    }

    List<Total> ranked() {
        return totals.values().stream().sorted(Total.ORDER).toList();
    }
}
