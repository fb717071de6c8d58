package at.tarifblick.records;

import at.tarifblick.cause.Causes;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.table.Rejection;

/** A record with the line of its file. */
public record Arrival(long line, SubscriberNumber subscriber, Usage usage) {
    public Rejection rejected(String column, String reason) {
        return rejected(column, Causes.asWritten(reason));
    }

    public Rejection rejected(String column, Label cause) {
        return new Rejection(line, column, cause, new UsageRecord(subscriber, usage).asRow());
    }
}
