package at.tarifblick.sessions;

import at.tarifblick.metering.RecordKey;
import at.tarifblick.metering.Use;
import java.time.Instant;

/**
 * What a session was granted. It is no fact: it expires, and reaches no bill.
 *
 * @param upTo the seconds or bytes that the session will have reported when it has used all of that
 */
record Reservation(RecordKey session, Use use, long upTo, Instant expires) {}
