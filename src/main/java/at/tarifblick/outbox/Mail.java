package at.tarifblick.outbox;

import at.tarifblick.wording.Phrase;

/** A mail before it has its greeting and its language. The enclosure is the number of an invoice that goes with it, or 0. */
public record Mail(Addressee to, Phrase subject, Phrase text, long enclosure) {
    public Mail(Addressee to, Phrase subject, Phrase text) {
        this(to, subject, text, 0);
    }
}
