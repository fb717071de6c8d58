package at.tarifblick.selfservice;

import java.time.Instant;
import java.util.Optional;

/**
 * A customer's message to the hotline.
 *
 * @param subscriptionId of the line from whose screens it was written
 */
public record Enquiry(
        long id, long customerId, long subscriptionId, Instant askedAt, String question, Optional<Answer> answer) {

    public record Answer(Instant at, String text, boolean read) {}

    public boolean hasUnreadAnswer() {
        return answer.filter(given -> !given.read()).isPresent();
    }
}
