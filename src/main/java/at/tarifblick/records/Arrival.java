package at.tarifblick.records;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.records.table.Rejection;

/** A record with the line of its file. */
public record Arrival(long line, SubscriberNumber subscriber, Usage usage) {
    public Rejection rejected(String column, String reason) {
        return new Rejection(line, column, reason, new UsageRecord(subscriber, usage).asRow());
    }
}
