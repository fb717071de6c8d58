package at.tarifblick.rating.usage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out what each report adds, and in which country, in a session that a RADIUS gateway reports. */
final class RadiusSession {
    /** By time, as the gateway's count of seconds may be missing or begin anew. */
    static final Comparator<Usage> ORDER = Comparator.comparing(
                    Session::pieceOf,
                    Comparator.comparing(Piece::time)
                            .thenComparingLong(Piece::seconds)
                            .thenComparingLong(Piece::bytes)
                            .thenComparing(piece -> !piece.running()))
            .thenComparing(usage -> usage.asSent().country().code());

    private RadiusSession() {}

    /** Takes the reports after one that is derived already, or else all. */
    static List<Usage> derive(Collection<Usage> reports, @Nullable Usage known) {
        var derived = new ArrayList<Usage>(reports.size());
        var last = known;
        var state = known == null ? null : stateAfter(known);
        for (var sent : reports.stream().sorted(ORDER).toList()) {
            var piece = Session.pieceOf(sent).after(last == null ? 0 : last.before() + last.quantity());
            if (state == null) {
                state = new RadiusReport.State(
                        piece.time(), sent.asSent().country(), RadiusCounters.zero(piece.began()));
            }
            var counters = state.counters();
            var report = reportOf(sent);
            var step = report == null ? counters.highest(piece) : counters.next(piece, report);
            var usedIn = report == null ? sent.country() : state.location();
            boolean moves = !step.late() && !(last != null && isFromTheSideLeft(sent, last));
            state = new RadiusReport.State(
                    state.since(), moves ? sent.asSent().country() : state.location(), step.after());
            last = sent.usedIn(usedIn)
                    .holding(
                            report == null ? piece : piece.with(report.leaving(state)),
                            Math.max(
                                    0,
                                    Duration.between(counters.readAt(), piece.time())
                                            .toSeconds()),
                            step.bytesUp(),
                            step.bytesDown());
            derived.add(last);
        }
        return derived;
    }

    /** A Stop that came first was stored as an ordinary record. A running report that came another way keeps its own meaning. */
    private static @Nullable RadiusReport reportOf(Usage sent) {
        var piece = Session.pieceOf(sent);
        return piece.radius() != null || piece.running()
                ? piece.radius()
                : new RadiusReport(sent.country(), true, piece.seconds() > 0, true, null);
    }

    /** At a border, a gateway may report the same counters from both sides in one second. */
    private static boolean isFromTheSideLeft(Usage sent, Usage last) {
        var piece = Session.pieceOf(sent);
        return piece.time().equals(Session.pieceOf(last).time())
                && piece.bytes() == Session.pieceOf(last).bytes()
                && sent.asSent().country().equals(last.country());
    }

    private static RadiusReport.State stateAfter(Usage known) {
        var piece = Session.pieceOf(known);
        if (piece.radius() != null && piece.radius().state() != null) {
            return piece.radius().state();
        }
        long used = (known.before() + known.quantity()) / Volume.BYTE;
        long up = Math.min(piece.bytesUp(), used);
        return new RadiusReport.State(
                piece.began(),
                known.country(),
                new RadiusCounters(piece.began(), piece.time(), piece.seconds(), up, used - up, !piece.running()));
    }
}
