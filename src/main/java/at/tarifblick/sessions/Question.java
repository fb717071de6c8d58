package at.tarifblick.sessions;

import at.tarifblick.metering.Use;
import at.tarifblick.numbering.SubscriberNumber;
import org.jspecify.annotations.Nullable;

/**
 * The network asks whether a use may start or go on, and how far.
 *
 * @param session the id of the usage that will follow; without one, nothing is reserved
 * @param units the most seconds or bytes that it wants; 1 for a message
 */
public record Question(
        SubscriberNumber number, Use use, @Nullable String session, long units) {}
