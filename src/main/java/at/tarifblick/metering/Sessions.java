package at.tarifblick.metering;

import static java.util.Objects.requireNonNull;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.month.Counters;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Piece;
import at.tarifblick.rating.usage.Session;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.SessionPieces;
import at.tarifblick.records.Sifted;
import at.tarifblick.records.UsageRecord;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps what each stored piece of a session adds equal to what its set of pieces says. Callers that write hold the number. */
@Component
public class Sessions {
    /** Reports come every few minutes, so this nearly always reaches the one before, and spares reading a long session. */
    private static final Duration RECENT = Duration.ofMinutes(30);

    /** How far a session has come. */
    public record Reported(long quantity, boolean ended) {
        public static final Reported NOTHING = new Reported(0, false);
    }

    /** The fresh arrivals hold what they add. The months are those whose stored pieces have changed. */
    record Taken(Sifted sifted, Set<YearMonth> shaken, List<Usage> repeated) {}

    /** Some of a session's stored pieces. */
    record Stored(@Nullable Usage first, List<Usage> pieces, boolean complete) {}

    private final UsageStore usage;
    private final SumsStore sums;
    private final Provenance provenance;
    private final Clock clock;

    Sessions(UsageStore usage, SumsStore sums, Provenance provenance, Clock clock) {
        this.usage = usage;
        this.sums = sums;
        this.provenance = provenance;
        this.clock = clock;
    }

    /** A record that stands alone has ended its session. */
    public Map<RecordKey, Reported> reported(Collection<RecordKey> sessions) {
        var firsts = usage.withIds(sessions);
        var recent = new HashMap<RecordKey, Instant>();
        firsts.forEach((key, first) -> {
            if (first.piece() != null && !first.piece().isPart()) {
                recent.put(key, clock.instant().minus(RECENT));
            }
        });
        var latest = usage.piecesFrom(recent);
        var reported = new HashMap<RecordKey, Reported>();
        firsts.forEach((key, first) -> {
            var lately = latest.getOrDefault(key, List.of());
            var pieces = lately.isEmpty() ? all(key, first, first).pieces() : lately;
            var last = Collections.max(pieces, Session.orderOf(pieces));
            reported.put(
                    key,
                    new Reported(
                            last.before() + last.quantity(),
                            !Session.pieceOf(last).running()
                                    && !Session.pieceOf(last).isPart()));
        });
        return reported;
    }

    /** What is needed of each session to take these arrivals in. A last report is held against all of it. */
    Map<RecordKey, Stored> load(Map<RecordKey, List<Arrival>> arrivals, Map<RecordKey, Usage> firsts) {
        var recent = new HashMap<RecordKey, Instant>();
        arrivals.forEach((key, sent) -> {
            var first = firsts.get(key);
            if (first != null
                    && first.piece() != null
                    && sent.stream()
                            .allMatch(each -> Session.pieceOf(each.usage()).running())) {
                recent.put(key, earliest(sent).start().minus(RECENT));
            }
        });
        var latest = usage.piecesFrom(recent);
        var stored = new HashMap<RecordKey, Stored>();
        arrivals.forEach((key, sent) -> {
            var earliest = earliest(sent);
            var pieces = latest.getOrDefault(key, List.of());
            stored.put(
                    key,
                    pieces.stream().anyMatch(piece -> compare(piece, earliest) < 0)
                            ? new Stored(firsts.get(key), pieces, false)
                            : all(key, firsts.get(key), earliest));
        });
        return stored;
    }

    /** Whether it began in an erased month, and nothing stored says how much was billed before these arrivals. */
    static boolean isCutOff(Stored stored, Usage arrival) {
        return !stored.complete() && stored.pieces().stream().noneMatch(piece -> compare(piece, arrival) <= 0);
    }

    Taken take(RecordKey session, Stored stored, List<Arrival> arrivals) {
        var pieces = new SessionPieces(stored.first(), stored.pieces(), stored.complete());
        var repeated = pieces.repeatedBy(arrivals);
        var sifted = pieces.sift(arrivals);
        if (sifted.fresh().isEmpty()) {
            return new Taken(sifted, Set.of(), repeated);
        }
        var derived = pieces.derived().stream().collect(Collectors.toMap(Usage::id, piece -> piece));
        var shaken = new HashSet<YearMonth>();
        stored.pieces()
                .forEach(
                        piece -> restate(session.subscriber(), piece, requireNonNull(derived.get(piece.id())), shaken));
        var fresh = sifted.fresh().stream()
                .map(arrival -> new Arrival(
                        arrival.line(),
                        arrival.subscriber(),
                        requireNonNull(derived.get(arrival.usage().id()))))
                .toList();
        return new Taken(
                new Sifted(fresh, sifted.duplicates(), sifted.conflicts()),
                shaken,
                repeated.stream()
                        .map(piece -> requireNonNull(derived.get(piece.id())))
                        .toList());
    }

    /** After a piece of it was removed. Returns the months whose pieces have changed. */
    Set<YearMonth> mend(SubscriberNumber number, Usage removed) {
        var key = new RecordKey(number, removed.session());
        var stored = all(key, usage.withIds(List.of(key)).get(key), removed);
        var shaken = new HashSet<YearMonth>();
        var before = stored.pieces().stream().collect(Collectors.toMap(Usage::id, piece -> piece));
        boolean named = before.containsKey(key.id());
        for (var piece : new SessionPieces(stored.first(), stored.pieces(), stored.complete()).derived()) {
            restate(
                    number,
                    requireNonNull(before.get(piece.id())),
                    named ? piece : piece.as(key.id(), piece.start()),
                    shaken);
            named = true;
        }
        return shaken;
    }

    /** The stored records of the session that this one belongs to; itself where it stands alone. */
    List<Usage> around(SubscriberNumber number, Usage record) {
        return record.piece() == null
                ? List.of(record)
                : all(new RecordKey(number, record.session()), record, record).pieces();
    }

    private Stored all(RecordKey session, @Nullable Usage first, Usage any) {
        if (first != null && first.piece() == null) {
            return new Stored(first, List.of(first), true);
        }
        var piece = Session.pieceOf(first == null ? any : first);
        var pieces =
                requireNonNull(usage.piecesFrom(Map.of(session, since(piece).minus(reach(piece))))
                        .get(session));
        var oldest = first != null || pieces.isEmpty() ? first : pieces.getFirst();
        var began =
                BillingTime.month(since(oldest == null || piece.radius() == null ? piece : Session.pieceOf(oldest)));
        boolean erased = !began.equals(BillingTime.month(clock.instant()))
                && sums.find(session.subscriber(), began)
                        .filter(MonthSums::erased)
                        .isPresent();
        return new Stored(oldest, pieces, !erased);
    }

    /** When the session began, as far as this piece knows. */
    private static Instant since(Piece piece) {
        var state = piece.radius() == null ? null : piece.radius().state();
        return state == null || piece.began().isBefore(state.since()) ? piece.began() : state.since();
    }

    /** How long before that its other pieces may lie. */
    private static Duration reach(Piece piece) {
        if (piece.isPart()) {
            return Duration.ofSeconds(UsageRecord.MOST_SECONDS);
        }
        var radius = piece.radius();
        return radius != null && !radius.timed() && radius.state() == null
                ? Duration.ofSeconds(UsageRecord.MOST_SECONDS_OF_DATA)
                : SessionPieces.START_TOLERANCE.multipliedBy(2);
    }

    private void restate(SubscriberNumber number, Usage stored, Usage now, Set<YearMonth> shaken) {
        if (stored.equals(now)) {
            return;
        }
        usage.restate(number, stored.id(), now);
        shaken.add(stored.month());
        if (!now.month().equals(stored.month())) {
            shaken.add(now.month());
            provenance.noteMoved(number, now.id(), now.month());
            if (sums.find(number, now.month()).isEmpty()) {
                sums.insert(List.of(MonthSums.empty(number, now.month(), RatingBasis.NO_SUBSCRIPTION, Counters.NONE)));
            }
        }
    }

    private static Usage earliest(List<Arrival> arrivals) {
        var sent = arrivals.stream().map(Arrival::usage).toList();
        return Collections.min(sent, Session.orderOf(sent));
    }

    private static int compare(Usage one, Usage other) {
        return Session.orderOf(List.of(one, other)).compare(one, other);
    }
}
