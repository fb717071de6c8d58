package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Outcome;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/** A whole month, rated from its start. */
public record RatedMonth(Balance balance, List<Entry> entries) {
    public record Entry(Usage usage, Outcome outcome) {}

    /**
     * Rated entries as a statement lists them: a call in parts as one, and a session as one for each day and country on which it
     * used anything. Takes and gives them in order of time.
     */
    public static List<Entry> joined(List<Entry> entries) {
        var rows = new LinkedHashMap<Object, Entry>();
        for (var entry : entries) {
            var usage = entry.usage();
            var piece = usage.piece();
            if (piece == null || usage.quantity() > 0) {
                rows.merge(
                        piece == null
                                ? usage.id()
                                : List.of(
                                        piece.session(),
                                        usage.country(),
                                        piece.isPart() ? usage.month() : BillingTime.day(usage.start())),
                        new Entry(usage.fromItsBeginning(), entry.outcome()),
                        (first, later) ->
                                new Entry(first.usage().plus(later.usage()), ((Charge) first.outcome()).plus((Charge)
                                                later.outcome())));
            }
        }
        return rows.values().stream()
                .sorted(Comparator.comparing(row -> row.usage().start()))
                .toList();
    }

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
