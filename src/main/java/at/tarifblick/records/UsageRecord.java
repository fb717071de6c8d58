package at.tarifblick.records;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.table.CellText;
import java.time.Duration;
import java.util.Objects;

/** A usage record with the subscriber whose it is. */
public record UsageRecord(SubscriberNumber subscriber, Usage usage) {
    public static final long MOST_SECONDS = Duration.ofDays(31).toSeconds();

    /** A router may keep its connection for months. */
    public static final long MOST_SECONDS_OF_DATA = Duration.ofDays(400).toSeconds();

    /** Each way. */
    public static final long MOST_BYTES = 10L << 40;

    /** As a row of the standard file, with all its columns; a piece of a session has those of {@link UsageFormat#ALL_FIELDS}. */
    public String asRow() {
        var piece = usage.piece();
        if (piece != null) {
            return new UsageRecord(subscriber, usage.asSent()).asRow()
                    + (piece.running() ? ",true," : ",,")
                    + (piece.isPart() ? piece.part() : "");
        }
        var provider = usage.providerPrice();
        return String.join(
                ",",
                CellText.quoted(usage.id(), ','),
                subscriber.toString(),
                usage.start().toString(),
                Keywords.of(usage.service()),
                Keywords.of(usage.direction()),
                usage.destination().number(),
                usage.country().code(),
                usage.seconds() + "," + usage.bytesUp() + "," + usage.bytesDown(),
                Objects.toString(provider.amount(), ""),
                provider.perCall() ? "call" : "");
    }
}
