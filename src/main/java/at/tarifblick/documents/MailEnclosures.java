package at.tarifblick.documents;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.outbox.Enclosures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Sets the document that goes with a mail. */
@Component
class MailEnclosures implements Enclosures {

    private final Documents documents;

    MailEnclosures(Documents documents) {
        this.documents = documents;
    }

    @Override
    public Optional<Enclosure> invoice(long number) {
        return of(Kind.INVOICE, number);
    }

    @Override
    public Optional<Enclosure> of(Kind kind, long number) {
        try {
            var download = switch (kind) {
                case INVOICE -> documents.invoice(Actor.SYSTEM, number);
                case CREDIT_NOTE -> documents.creditNote(Actor.SYSTEM, number);
                case CONTRACT_SUMMARY -> documents.firstSummary(number);
            };
            var content = new ByteArrayOutputStream();
            download.content().writeTo(content);
            return Optional.of(new Enclosure(download.fileName(), download.contentType(), content.toByteArray()));
        } catch (Unavailable erased) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
