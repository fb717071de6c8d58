package at.tarifblick.outbox;

import at.tarifblick.wording.Phrase;
import java.util.UUID;

/**
 * A mail before it has its greeting and its language.
 *
 * @param enclosure the number of the document that goes with it, or 0
 * @param id by which its writer finds it in the outbox, and knows it in a {@link MailEnded}
 */
public record Mail(
        Addressee to, Phrase subject, Phrase text, long enclosure, Enclosures.Kind enclosureKind, String id) {
    /** Encloses the invoice with this number. */
    public Mail(Addressee to, Phrase subject, Phrase text, long enclosure) {
        this(
                to,
                subject,
                text,
                enclosure,
                Enclosures.Kind.INVOICE,
                UUID.randomUUID().toString());
    }

    public Mail(Addressee to, Phrase subject, Phrase text) {
        this(to, subject, text, 0);
    }
}
