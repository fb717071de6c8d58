package at.tarifblick.rating.usage;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What makes a record one piece of a longer use: a report of a running session, or a part of a call. The record itself
 * then holds only what this piece adds.
 *
 * @param session the id that all its pieces were sent with
 * @param part from 1; 0 for a report
 * @param running false for a part, and for a session's last report
 * @param began the start, as it was sent. So are the three counters, which in a report count from there
 * @param before what the earlier pieces have used, in the unit of the service's measure
 * @param radius absent unless a RADIUS gateway sent it
 */
public record Piece(
        String session,
        int part,
        boolean running,
        Instant began,
        long seconds,
        long bytesUp,
        long bytesDown,
        long before,
        @Nullable RadiusReport radius) {
    public Piece(
            String session,
            int part,
            boolean running,
            Instant began,
            long seconds,
            long bytesUp,
            long bytesDown,
            long before) {
        this(session, part, running, began, seconds, bytesUp, bytesDown, before, null);
    }

    public boolean isPart() {
        return part > 0;
    }

    /** When what it adds is rated. */
    public Instant time() {
        return isPart() ? began : began.plusSeconds(seconds);
    }

    public long bytes() {
        return bytesUp + bytesDown;
    }

    /** Tells it from the other pieces of its session. */
    public String key() {
        // Without seconds, or without bytes, only its time tells a gateway's report from one before a restart.
        if (radius != null && !(running && radius.timed() && bytes() > 0)) {
            return (running ? "@t" : "@end") + time().getEpochSecond() + (bytes() > 0 ? "/" + bytes() : "+" + seconds);
        }
        return isPart() ? "#" + part : running ? "@" + seconds + "/" + bytes() : "@end";
    }

    Piece after(long used) {
        return new Piece(session, part, running, began, seconds, bytesUp, bytesDown, used, radius);
    }

    /** This piece as that report of a RADIUS gateway. */
    public Piece with(RadiusReport report) {
        return new Piece(session, part, running, began, seconds, bytesUp, bytesDown, before, report);
    }
}
