package at.tarifblick.outbox;

import at.tarifblick.wording.Phrase;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A mail before it has its greeting and its language. Its text is plain, and its HTML is made from that: only the lines
 * that its writer marks become anything but text.
 *
 * @param enclosure the number of the document that goes with it, or 0
 * @param id by which its writer finds it in the outbox, and knows it in a {@link MailEnded}
 * @param links the first is the button; without any, the button opens the portal
 * @param headings lines of the text
 */
public record Mail(
        Addressee to,
        Phrase subject,
        Phrase text,
        long enclosure,
        Enclosures.Kind enclosureKind,
        String id,
        List<Link> links,
        List<Phrase> headings) {
    /** An address that has a line of the text to itself, and the words that stand there in HTML. */
    public record Link(Phrase label, String address) {}

    public Mail(Addressee to, Phrase subject, Phrase text, long enclosure, Enclosures.Kind enclosureKind, String id) {
        this(to, subject, text, enclosure, enclosureKind, id, List.of(), List.of());
    }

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

    /** The button stands where the text has its address, or else at the end. An earlier button becomes a link. */
    public Mail withButton(Phrase label, String address) {
        var all = Stream.concat(Stream.of(new Link(label, address)), links.stream());
        return new Mail(to, subject, text, enclosure, enclosureKind, id, all.toList(), headings);
    }
}
