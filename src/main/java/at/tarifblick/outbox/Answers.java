package at.tarifblick.outbox;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpHeaders;

/** What an endpoint's answer means, by the Standard Webhooks specification. */
final class Answers {
    private static final Set<Lane> ALL = EnumSet.of(Lane.ORDER, Lane.REPEAT, Lane.NOTICE);
    private static final Set<Lane> PATIENT = EnumSet.of(Lane.REPEAT, Lane.NOTICE);
    private static final Duration THROTTLE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

    private Answers() {}

    /** Without such a header, {@code retryAfter} is empty. */
    static Outcome read(int status, String retryAfter, Lane lane, Instant now) {
        if (status / 100 == 2) {
            return new Outcome.Delivered();
        }
        var error = "The endpoint answered " + status;
        if (status == 410) {
            return new Outcome.Failed(error, ALL, Pause.NEVER);
        }
        var asked = time(retryAfter.strip(), now).filter(now::isBefore);
        if (asked.isPresent()) {
            return new Outcome.Failed(error, ALL, Collections.min(List.of(asked.get(), now.plus(LONGEST_PAUSE))));
        }
        // Under load, what can wait gives way. Orders pause only where an order was one too many.
        return switch (status) {
            case 429 -> new Outcome.Failed(error, lane == Lane.ORDER ? ALL : PATIENT, now.plus(THROTTLE));
            case 502, 504 -> new Outcome.Failed(error, PATIENT, now.plus(THROTTLE));
            default -> new Outcome.Failed(error);
        };
    }

    /** Seconds, or a date in any of HTTP's forms. */
    private static Optional<Instant> time(String retryAfter, Instant now) {
        if (retryAfter.matches("\\d+")) {
            return Optional.of(
                    retryAfter.length() > 12 ? now.plus(LONGEST_PAUSE) : now.plusSeconds(Long.parseLong(retryAfter)));
        }
        var headers = new HttpHeaders();
        headers.set(HttpHeaders.RETRY_AFTER, retryAfter);
        try {
            return Optional.of(Instant.ofEpochMilli(headers.getFirstDate(HttpHeaders.RETRY_AFTER)));
        } catch (IllegalArgumentException noDate) {
            return Optional.empty();
        }
    }
}
