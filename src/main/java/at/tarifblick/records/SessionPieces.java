package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.rating.usage.Piece;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Session;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.table.Rejection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of one session, as further ones arrive. Whichever came first has the session's id as its own, so that a row
 * with that id always meets it. The others have an id that no file can hold.
 */
public final class SessionPieces {
    /** A gateway says how long a session has run, so the start that follows from that wavers. */
    public static final Duration START_TOLERANCE = Session.START_TOLERANCE;

    private static final int LONGEST_PREFIX = 60;

    private final Map<String, Usage> byKey = new HashMap<>();
    private final @Nullable Usage fixed;
    private @Nullable Usage first;

    /**
     * @param first any record of the session, where there is one
     * @param known its pieces, or only its latest ones
     * @param complete whether none before those is left out
     */
    public SessionPieces(@Nullable Usage first, Collection<Usage> known, boolean complete) {
        this.first = first;
        known.forEach(piece -> byKey.put(keyOf(piece), piece));
        fixed = complete ? null : known.stream().min(Session.orderOf(known)).orElse(null);
    }

    /** Takes the repeats out, and adds the rest. A fresh one has its own id, and does not yet hold what it adds. */
    public Sifted sift(List<Arrival> arrivals) {
        var fresh = new ArrayList<Arrival>();
        var conflicts = new ArrayList<Rejection>();
        for (var arrival : arrivals) {
            var usage = arrival.usage();
            var piece = Session.pieceOf(usage);
            var same = knownAs(usage);
            if ((first != null && !belongTogether(first, usage)) || (same != null && !isRepeat(same, usage))) {
                conflicts.add(Sifted.conflict(arrival));
            } else if (same == null) {
                var own = first == null ? usage : usage.in(piece, idOf(usage));
                first = first == null ? own : first;
                byKey.put(keyOf(usage), own);
                fresh.add(new Arrival(arrival.line(), arrival.subscriber(), own));
            }
        }
        return new Sifted(fresh, arrivals.size() - fresh.size() - conflicts.size(), conflicts);
    }

    /** The known pieces that some of the arrivals repeat. */
    public List<Usage> repeatedBy(List<Arrival> arrivals) {
        return arrivals.stream()
                .map(Arrival::usage)
                .flatMap(usage -> Stream.ofNullable(byKey.get(keyOf(usage))).filter(same -> isRepeat(same, usage)))
                .distinct()
                .toList();
    }

    /** Each holding what it adds. */
    public List<Usage> derived() {
        return fixed == null
                ? Session.whole(byKey.values())
                : Session.from(
                        fixed,
                        byKey.values().stream()
                                .filter(piece -> !piece.equals(fixed))
                                .toList());
    }

    /** The stored piece that this one repeats or contradicts. A session has one last report, unless its gateway shows that it began anew. */
    private @Nullable Usage knownAs(Usage usage) {
        var piece = Session.pieceOf(usage);
        var same = byKey.get(keyOf(usage));
        if (same != null || !isLastReport(usage)) {
            return same;
        }
        var lastReports =
                byKey.values().stream().filter(SessionPieces::isLastReport).toList();
        boolean stamped = piece.radius() != null && piece.radius().stamped();
        return lastReports.stream()
                .filter(stored -> isRepeat(stored, usage))
                .findAny()
                .or(() -> lastReports.stream()
                        .filter(stored -> !stamped || overlap(piece, Session.pieceOf(stored)))
                        .findAny())
                .orElse(null);
    }

    private static boolean isLastReport(Usage usage) {
        return !Session.pieceOf(usage).running() && !Session.pieceOf(usage).isPart();
    }

    private static boolean overlap(Piece a, Piece b) {
        return !startsDiffer(a, b, START_TOLERANCE)
                || (a.began().isBefore(b.time().minus(START_TOLERANCE))
                        && b.began().isBefore(a.time().minus(START_TOLERANCE)));
    }

    private static boolean startsDiffer(Piece a, Piece b, Duration tolerance) {
        return Duration.between(a.began(), b.began()).abs().compareTo(tolerance) > 0;
    }

    /** At a border, a gateway may report the same counters from both sides. */
    private static String keyOf(Usage usage) {
        var piece = Session.pieceOf(usage);
        return piece.running() ? piece.key() + usage.asSent().country().code() : piece.key();
    }

    /** No cell keeps a no-break space. */
    private static String idOf(Usage usage) {
        var session = usage.session();
        return (session.length() <= LONGEST_PREFIX
                        ? session
                        : UUID.nameUUIDFromBytes(session.getBytes(UTF_8)).toString())
                + '\u00a0'
                + keyOf(usage);
    }

    private static boolean belongTogether(Usage one, Usage other) {
        var a = Session.pieceOf(one);
        var b = Session.pieceOf(other);
        return one.service() == other.service()
                && (one.service() == Service.DATA || one.direction() == other.direction())
                && one.destination().number().equals(other.destination().number())
                && a.isPart() == b.isPart()
                // A gateway's report may not say when its session began, or the gateway may have begun to count anew.
                && (b.radius() != null
                        || !startsDiffer(
                                a, b, a.isPart() ? Duration.ofSeconds(UsageRecord.MOST_SECONDS) : START_TOLERANCE));
    }

    private static boolean isRepeat(Usage one, Usage other) {
        var a = Session.pieceOf(one);
        var b = Session.pieceOf(other);
        if (a.radius() != null || b.radius() != null) {
            return a.seconds() == b.seconds() && a.bytesUp() == b.bytesUp() && a.bytesDown() == b.bytesDown();
        }
        var sent = one.asSent();
        var again = other.asSent().unlessPriced(sent.providerPrice());
        return Sifted.sameContent(sent, Session.pieceOf(one).isPart() ? again : again.as(again.id(), sent.start()));
    }
}
