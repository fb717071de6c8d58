package at.tarifblick.records;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.table.CellText;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.yaml.YamlValue;
import java.util.Objects;

/** A usage record with the subscriber whose it is. */
public record UsageRecord(SubscriberNumber subscriber, Usage usage) {
    /** For when the subscriber already has another record with this id. */
    public Rejection conflictAt(long line) {
        return new Rejection(
                line,
                "id",
                "conflict: the subscriber already has a record " + usage.id() + " with different content",
                asRow());
    }

    /** As a row of the standard file, with all its columns. */
    public String asRow() {
        var provider = usage.providerPrice();
        return String.join(
                ",",
                CellText.quoted(usage.id(), ','),
                subscriber.toString(),
                usage.start().toString(),
                YamlValue.keyOf(usage.service()),
                YamlValue.keyOf(usage.direction()),
                usage.destination().number(),
                usage.country().code(),
                usage.seconds() + "," + usage.bytesUp() + "," + usage.bytesDown(),
                Objects.toString(provider.amount(), ""),
                provider.perCall() ? "call" : "");
    }

    /** Where a number belongs is our own finding, which a newer numbering plan may change. It is not the record's content. */
    public static boolean sameContent(Usage one, Usage other) {
        return one.destination().number().equals(other.destination().number())
                && one.equals(other.to(one.destination()));
    }
}
