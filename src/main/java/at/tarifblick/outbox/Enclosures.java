package at.tarifblick.outbox;

import java.util.Optional;

/** Makes a mail's attachment when it is sent, so that no PDF waits in the database. */
public interface Enclosures {
    @SuppressWarnings("ArrayRecordComponent")
    record Enclosure(String fileName, String contentType, byte[] content) {}

    /** What the number of an enclosure stands for. The names are stored. */
    enum Kind {
        INVOICE,
        CREDIT_NOTE,
        /** Its number is the id of the subscription. */
        CONTRACT_SUMMARY
    }

    Optional<Enclosure> invoice(long number);

    /** Absent once the document has been erased. */
    default Optional<Enclosure> of(Kind kind, long number) {
        return kind == Kind.INVOICE ? invoice(number) : Optional.empty();
    }
}
