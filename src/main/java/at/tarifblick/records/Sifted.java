package at.tarifblick.records;

import at.tarifblick.cause.Causes;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.table.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One subscriber's arrivals, with the repeats taken out.
 *
 * @param conflicts those that have the id of another record, and not its content
 */
public record Sifted(List<Arrival> fresh, long duplicates, List<Rejection> conflicts) {
    /** Takes the subscriber's records so far by their ids, and adds the fresh ones to them. */
    public static Sifted of(List<Arrival> arrivals, Map<String, Usage> known) {
        var fresh = new ArrayList<Arrival>(arrivals.size());
        var conflicts = new ArrayList<Rejection>();
        for (var arrival : arrivals) {
            var earlier = known.putIfAbsent(arrival.usage().id(), arrival.usage());
            if (earlier == null) {
                fresh.add(arrival);
            } else if (!sameContent(earlier, arrival.usage())) {
                conflicts.add(conflict(arrival));
            }
        }
        return new Sifted(fresh, arrivals.size() - fresh.size() - conflicts.size(), conflicts);
    }

    static Rejection conflict(Arrival arrival) {
        return arrival.rejected("id", Causes.of("file.conflict", arrival.usage().session()));
    }

    /** Where a number belongs is our own finding, which a newer numbering plan may change. It is not the record's content. */
    static boolean sameContent(Usage one, Usage other) {
        return one.destination().number().equals(other.destination().number())
                && one.equals(other.to(one.destination()));
    }
}
