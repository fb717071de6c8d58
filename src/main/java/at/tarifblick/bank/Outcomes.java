package at.tarifblick.bank;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Counts what became of the payments of one upload. A payment that is matched a second time counts with its last outcome. */
final class Outcomes {
    enum Kind {
        MATCHED,
        RETURNED,
        REJECTED,
        UNMATCHED,
        DUPLICATE,
        SKIPPED
    }

    private final Map<Long, Kind> byBooking = new HashMap<>();
    private final Set<Long> forgotten = new HashSet<>();
    private final Map<Kind, Long> further = new EnumMap<>(Kind.class);

    void note(long booking, Kind kind) {
        byBooking.merge(booking, kind, Outcomes::later);
    }

    /** For a payment that waits already, and is matched again by what this upload says about it. */
    void knownUnlessMatched(long booking) {
        byBooking.putIfAbsent(booking, Kind.DUPLICATE);
    }

    /** For a sum, which counts with its payments. */
    void forget(long booking) {
        forgotten.add(booking);
    }

    void add(Kind kind, long count) {
        further.merge(kind, count, Long::sum);
    }

    /** Takes in those of a transaction that has committed. */
    void addAll(Outcomes later) {
        later.byBooking.forEach(this::note);
        forgotten.addAll(later.forgotten);
        later.further.forEach(this::add);
    }

    long count(Kind kind) {
        return further.getOrDefault(kind, 0L)
                + byBooking.entrySet().stream()
                        .filter(each -> each.getValue() == kind && !forgotten.contains(each.getKey()))
                        .count();
    }

    private static Kind later(Kind earlier, Kind later) {
        return earlier == Kind.DUPLICATE && later == Kind.UNMATCHED ? earlier : later;
    }
}
