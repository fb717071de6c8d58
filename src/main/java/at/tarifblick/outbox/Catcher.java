package at.tarifblick.outbox;

import at.tarifblick.numbering.SubscriberNumber;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Takes the place of the mail server and of the network. Where there is a bean of this type, nothing leaves the
 * process, whatever is set, and every order counts as confirmed.
 */
public interface Catcher {
    /**
     * A mail as it would have left.
     *
     * @param html a whole document with its logo in it; empty for a mail in plain text
     * @param enclosure absent where the mail has none; it is made when it is asked for
     */
    record CaughtMail(
            Instant written,
            String to,
            String subject,
            String text,
            String html,
            Optional<Supplier<Optional<Enclosures.Enclosure>>> enclosure) {}

    /** A notice or a code for the SMS gateway. */
    record CaughtSms(Instant written, SubscriberNumber to, String title, String text, String link) {}

    /** While it is not, the portal behaves as one without a mail server and a webhook. */
    boolean isOpen();

    void take(CaughtMail mail);

    void take(CaughtSms sms);
}
