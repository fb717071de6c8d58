package at.tarifblick.rating.month;

import at.tarifblick.rating.charge.Source;
import at.tarifblick.rating.tariff.Quota;
import java.time.Instant;
import java.util.List;

/**
 * Units of one origin in one month: the package, carried-over data, refills, an add-on, a pass, or the EU limit.
 *
 * @param reference the id of its quota or pack, or the month that carried it over
 * @param until the first instant after it; {@link Instant#MAX} for what is carried over rather than expiring
 * @param automatic the refills that add to it whenever they book themselves
 * @param startedIn the unit in which it grows by being used, for data that is paid by the started GB; otherwise 0
 */
public record Bucket(
        String id,
        Source source,
        String reference,
        List<Grant> grants,
        Instant until,
        List<AutoRefill> automatic,
        long startedIn) {
    /** Units that count from an instant on. */
    public record Grant(Instant from, long quantity) {}

    public Bucket {
        grants = List.copyOf(grants);
        automatic = List.copyOf(automatic);
    }

    public boolean isCarriedOver() {
        return until.equals(Instant.MAX);
    }

    /** What it has held up to an instant, with what earlier months used of it. */
    long size(Instant at, Counters opening, Counters taken, Counters booked) {
        if (startedIn > 0) {
            return Math.ceilDiv(taken.of(id), startedIn) * startedIn;
        }
        long size = Math.max(0, opening.of(id));
        for (int i = 0; i < grants.size(); i++) {
            var grant = grants.get(i);
            size = Math.min(Quota.UNLIMITED, size + (grant.from.isAfter(at) ? 0 : grant.quantity));
        }
        for (int i = 0; i < automatic.size(); i++) {
            size += booked.of(automatic.get(i).id()) * automatic.get(i).quantity();
        }
        return size;
    }

    long used(Counters opening, Counters taken) {
        return used(id, opening, taken);
    }

    /** An opening below zero is what earlier months have used of a pass. */
    static long used(String id, Counters opening, Counters taken) {
        return taken.of(id) - Math.min(0, opening.of(id));
    }

    long left(Instant at, Counters opening, Counters taken, Counters booked) {
        return at.isBefore(until) ? Math.max(0, size(at, opening, taken, booked) - used(opening, taken)) : 0;
    }
}
