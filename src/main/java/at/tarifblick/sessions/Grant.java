package at.tarifblick.sessions;

import at.tarifblick.control.Verdict;
import java.time.Instant;

/**
 * How much a use may take.
 *
 * @param units seconds or bytes, beyond what the session has reported
 * @param last whether no more would be granted after it, as things stand
 * @param validUntil by when it must be used and reported
 */
public record Grant(Verdict verdict, long units, boolean last, Instant validUntil) {}
