package at.tarifblick.outbox;

import java.time.Instant;

/** A time in which the endpoint is left alone, because of what it answered. */
public record Pause(Instant end, String cause) {
    static final Instant NEVER = Instant.parse("9000-01-01T00:00:00Z");

    /** Whether it lasts until an administrator ends it, or another URL is set. */
    public boolean isForGood() {
        return end.equals(NEVER);
    }
}
