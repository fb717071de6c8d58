package at.tarifblick.outbox;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Set;
import org.springframework.core.NestedExceptionUtils;

/** How an attempt to deliver ended. */
sealed interface Outcome {
    /** The other side has taken the message. */
    record Delivered() implements Outcome {}

    /** It is tried again. Where the other side asks for it, whole lanes pause first. */
    record Failed(String error, Set<Lane> pausing, Instant until) implements Outcome {
        Failed(String error) {
            this(error, Set.of(), Instant.EPOCH);
        }
    }

    /** Trying again cannot help. */
    record Undeliverable(String error) implements Outcome {}

    static String describe(Exception failure) {
        var cause = failure.getMessage() == null ? failure : NestedExceptionUtils.getMostSpecificCause(failure);
        return requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())
                .strip();
    }
}
