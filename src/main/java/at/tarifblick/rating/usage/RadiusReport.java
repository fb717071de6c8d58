package at.tarifblick.rating.usage;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What makes a report of a data session one of a RADIUS gateway. Such a report names where the phone is now, so its bytes
 * were used where the report before it left the phone.
 *
 * @param location where the phone is from this report on
 * @param stamped whether its time is the gateway's own. Otherwise it is the time of arrival, and a late report looks new
 * @param timed whether it says how long the session has run. If not, its piece begins at the report's own time
 * @param counted whether it has counters
 * @param state of the session after it; absent until {@link Session} has derived it
 */
public record RadiusReport(
        Country location,
        boolean stamped,
        boolean timed,
        boolean counted,
        @Nullable State state) {
    /**
     * All that the next report needs to know of those before it.
     *
     * @param since the time of the session's earliest report
     * @param location where the phone is; a late report does not move it
     */
    public record State(Instant since, Country location, RadiusCounters counters) {}

    public RadiusReport leaving(State after) {
        return new RadiusReport(location, stamped, timed, counted, after);
    }
}
