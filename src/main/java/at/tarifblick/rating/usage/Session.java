package at.tarifblick.rating.usage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what each piece of a session adds. That depends on the set of pieces alone, not on the order in which they came. */
public final class Session {
    /** A gateway says how long a session has run, so the start that follows from that wavers. */
    public static final Duration START_TOLERANCE = Duration.ofMinutes(1);

    /** Of records that are pieces, unless a RADIUS gateway sent any of them. */
    public static final Comparator<Usage> ORDER = Comparator.comparing(
                    Session::pieceOf,
                    Comparator.comparingInt(Piece::part)
                            .thenComparingLong(Piece::seconds)
                            .thenComparingLong(Piece::bytes)
                            .thenComparing(piece -> !piece.running()))
            .thenComparing(usage -> usage.country().code());

    private Session() {}

    /** The order of these pieces of one session. */
    public static Comparator<Usage> orderOf(Collection<Usage> pieces) {
        return isFromRadius(pieces) ? RadiusSession.ORDER : ORDER;
    }

    private static boolean isFromRadius(Collection<Usage> pieces) {
        return pieces.stream().anyMatch(usage -> pieceOf(usage).radius() != null);
    }

    /** An ordinary record, as the last report of a session. */
    public static Piece pieceOf(Usage usage) {
        return usage.piece() != null
                ? usage.piece()
                : new Piece(
                        usage.id(), 0, false, usage.start(), usage.seconds(), usage.bytesUp(), usage.bytesDown(), 0);
    }

    /** The records keep their ids. A last report that has no other beside it is an ordinary record, and is rated at its start. */
    public static List<Usage> whole(Collection<Usage> records) {
        var only = records.size() == 1 ? records.iterator().next() : null;
        return only != null && !pieceOf(only).running() && !pieceOf(only).isPart()
                ? List.of(only.asSent().as(only.id(), pieceOf(only).began()))
                : derive(records, null);
    }

    /** For the pieces from one on that stays as it is. */
    public static List<Usage> from(Usage first, Collection<Usage> later) {
        var all = new ArrayList<>(List.of(first));
        all.addAll(derive(later, first));
        return all;
    }

    /** A counter that has gone back adds nothing until it passes its highest value. A provider's price counts for the pieces without one too. */
    private static List<Usage> derive(Collection<Usage> records, @Nullable Usage known) {
        if (isFromRadius(records) || (known != null && pieceOf(known).radius() != null)) {
            return RadiusSession.derive(records, known);
        }
        var derived = new ArrayList<Usage>(records.size());
        var last = known;
        var ordered = records.stream().sorted(ORDER).toList();
        var price = Stream.concat(Stream.ofNullable(known), ordered.stream())
                .map(Usage::providerPrice)
                .filter(reported -> reported.amount() != null)
                .findFirst();
        for (var sent : ordered) {
            var record = price.map(sent::unlessPriced).orElse(sent);
            var piece = pieceOf(record).after(last == null ? 0 : last.before() + last.quantity());
            last = piece.isPart() || last == null
                    ? record.holding(piece, piece.seconds(), piece.bytesUp(), piece.bytesDown())
                    : added(record, piece, pieceOf(last));
            derived.add(last);
        }
        return derived;
    }

    private static Usage added(Usage record, Piece piece, Piece last) {
        if (record.service().measure() == Measure.TIME) {
            return record.holding(piece, Math.max(0, piece.seconds() - piece.before()), 0, 0);
        }
        long bytes = Math.max(0, piece.bytes() - piece.before() / Volume.BYTE);
        long up = Math.clamp(piece.bytesUp() - last.bytesUp(), 0, bytes);
        return record.holding(piece, Math.max(0, piece.seconds() - last.seconds()), up, bytes - up);
    }
}
