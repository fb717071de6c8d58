package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.usage.Usage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A whole month, rated from its start. */
public record RatedMonth(Balance balance, List<Entry> entries) {
    public record Entry(Usage usage, Outcome outcome) {}

    public RatedMonth {
        entries = List.copyOf(entries);
    }

    /** The records that were rated, without those that are held. */
    public List<Usage> records() {
        return entries.stream()
                .filter(entry -> entry.outcome() instanceof Charge)
                .map(Entry::usage)
                .toList();
    }

    /** Rates a month's records, given in any order. */
    public static RatedMonth of(MonthTerms terms, Collection<Usage> records) {
        return after(Balance.opening(terms), records);
    }

    /** Rates records that all follow those which the balance already counts. */
    public static RatedMonth after(Balance before, Collection<Usage> records) {
        var ordered = new ArrayList<>(records);
        ordered.sort(Usage.RATING_ORDER);
        var entries = new ArrayList<Entry>(ordered.size());
        var balance = before;
        for (var usage : ordered) {
            var step = balance.append(usage);
            entries.add(new Entry(usage, step.outcome()));
            balance = step.balance();
        }
        return new RatedMonth(balance, entries);
    }
}
