package at.tarifblick.intake;

import at.tarifblick.contract.KnownLines;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.records.UsageFile;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.RowSink;
import java.io.InputStream;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Component;

/** Chooses how a delivery is read. A format that cannot be used is refused before anything is read. */
@Component
class Readers {
    private final FileFormats formats;
    private final KnownLines lines;
    private final FileLimits limits;

    Readers(FileFormats formats, KnownLines lines, IntakeSettings settings) {
        this.formats = formats;
        this.lines = lines;
        limits = settings.limits();
    }

    BiConsumer<InputStream, RowSink<UsageRecord>> ofUsage(Delivery delivery) {
        var format = formats.usage(delivery);
        return delivery.format().equals(Delivery.JSON)
                ? (in, sink) -> UsageFile.readJson(in, format.zone(), limits, lines.forOneFile(), sink)
                : (in, sink) -> UsageFile.read(in, format, limits, lines.forOneFile(), sink);
    }

    BiConsumer<InputStream, RowSink<CustomerRow>> ofCustomers(Delivery delivery) {
        var format = formats.customers(delivery).orElse(null);
        return (in, sink) -> CustomerFile.read(in, format, limits, lines.forOneFile(), sink);
    }
}
