package at.tarifblick.rating.usage;

import java.time.Instant;

/**
 * A gateway's counters of one session as they last stood, and whether the next report continues them, restarts them or is late.
 *
 * @param began since when the gateway counts the session's seconds
 * @param readAt the time of the report that they come from
 * @param closed whether a Stop or a new Start has come since
 */
public record RadiusCounters(
        Instant began, Instant readAt, long seconds, long bytesUp, long bytesDown, boolean closed) {
    /** Where a counter without gigawords returns to 0. */
    private static final long WRAP = 1L << 32;

    /** What a report adds, and the counters after it. */
    record Step(long bytesUp, long bytesDown, RadiusCounters after, boolean late) {}

    static RadiusCounters zero(Instant began) {
        return new RadiusCounters(began, began, 0, 0, 0, false);
    }

    Step next(Piece piece, RadiusReport report) {
        boolean newStart = report.stamped() && report.timed() && beginsAfterThese(piece);
        if (report.timed() && piece.seconds() < seconds && !newStart) {
            return new Step(0, 0, this, true);
        }
        if (!report.counted()) {
            return new Step(
                    0, 0, new RadiusCounters(began, readAt, seconds, bytesUp, bytesDown, closed || newStart), false);
        }
        boolean later = (report.timed() && piece.seconds() > seconds)
                || (report.stamped() && piece.time().isAfter(readAt));
        boolean upFell = piece.bytesUp() < bytesUp;
        boolean downFell = piece.bytesDown() < bytesDown;
        if ((upFell || downFell) && !later) {
            return highest(piece);
        }
        // A later start alone may be a clock that was set forward, so the session's seconds or a Stop or Start must
        // agree.
        boolean restarted = (report.timed() ? newStart && (closed || piece.seconds() <= seconds) : closed && later)
                || (upFell && !mayHaveWrapped(bytesUp))
                || (downFell && !mayHaveWrapped(bytesDown));
        return new Step(
                piece.bytesUp() - (restarted || upFell ? 0 : bytesUp),
                piece.bytesDown() - (restarted || downFell ? 0 : bytesDown),
                report.timed()
                        ? of(piece)
                        : new RadiusCounters(
                                began,
                                piece.time(),
                                restarted ? 0 : seconds,
                                piece.bytesUp(),
                                piece.bytesDown(),
                                false),
                false);
    }

    /** For a report that may be late: it adds only what passes these counters. */
    Step highest(Piece piece) {
        long bytes = piece.bytes() - bytesUp - bytesDown;
        if (bytes <= 0) {
            return new Step(0, 0, this, bytes < 0);
        }
        long up = Math.clamp(piece.bytesUp() - bytesUp, 0, bytes);
        return new Step(up, bytes - up, of(piece), false);
    }

    private static RadiusCounters of(Piece piece) {
        return new RadiusCounters(
                piece.began(), piece.time(), piece.seconds(), piece.bytesUp(), piece.bytesDown(), !piece.running());
    }

    private boolean beginsAfterThese(Piece piece) {
        return !piece.began().isBefore(began.plus(Session.START_TOLERANCE))
                && !piece.began().isBefore(readAt.minus(Session.START_TOLERANCE));
    }

    /** Then the other direction's counter has gone on. */
    private static boolean mayHaveWrapped(long bytes) {
        return bytes >= WRAP / 2 && bytes < WRAP;
    }
}
