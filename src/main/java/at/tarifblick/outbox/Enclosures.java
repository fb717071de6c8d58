package at.tarifblick.outbox;

import java.util.Optional;

/** Makes a mail's attachment when it is sent, so that no PDF waits in the database. */
public interface Enclosures {
    @SuppressWarnings("ArrayRecordComponent")
    record Enclosure(String fileName, String contentType, byte[] content) {}

    Optional<Enclosure> invoice(long number);
}
