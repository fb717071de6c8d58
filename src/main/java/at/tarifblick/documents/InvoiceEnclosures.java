package at.tarifblick.documents;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.outbox.Enclosures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.springframework.stereotype.Component;

@Component
class InvoiceEnclosures implements Enclosures {

    private final Documents documents;

    InvoiceEnclosures(Documents documents) {
        this.documents = documents;
    }

    @Override
    public Optional<Enclosure> invoice(long number) {
        try {
            var download = documents.invoice(Actor.SYSTEM, number);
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
