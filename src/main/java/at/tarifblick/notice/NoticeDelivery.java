package at.tarifblick.notice;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How far a notice that its customer must get has come.
 *
 * @param mailId of its mail while that is in the outbox; otherwise empty
 * @param datedOn the day on which its text was written
 * @param sentOn the day on which the mail server took it or staff posted it, whichever came first
 */
public record NoticeDelivery(
        long id,
        NoticeContent content,
        String mailId,
        LetterState letter,
        LocalDate datedOn,
        @Nullable LocalDate sentOn) {
    /** Where it stands in the post queue. The names are stored. */
    public enum LetterState {
        /** It needs no letter. */
        NONE,
        WAITING,
        PRINTED,
        POSTED,
        /** It was taken back, by mail and on paper. */
        WITHDRAWN
    }

    public boolean isSent() {
        return sentOn != null;
    }

    /** Whether nothing but a letter that has yet to be posted can bring it to the customer. */
    public boolean dependsOnPost() {
        return !isSent() && mailId.isEmpty();
    }

    boolean isInPostQueue() {
        return letter == LetterState.WAITING || letter == LetterState.PRINTED;
    }
}
