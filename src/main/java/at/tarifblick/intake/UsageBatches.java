package at.tarifblick.intake;

import at.tarifblick.metering.Metering;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.UsageRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Files come in order of time, but the database is several times faster when a subscriber's rows come together. So a
 * large batch is regrouped by subscriber, and stored in transactions short enough to keep no one waiting.
 */
final class UsageBatches extends Batches<UsageRecord> {
    private static final int BATCH = 250_000;
    private static final int RECORDS_PER_TRANSACTION = 5_000;
    private static final int SUBSCRIBERS_PER_TRANSACTION = 200;

    private final Metering metering;
    private final Map<SubscriberNumber, List<Metering.Arrival>> gathered = new HashMap<>();
    private int size;
    private boolean expectRepeats;

    UsageBatches(ImportRun run, ImportLog log, Metering metering) {
        super(run, log);
        this.metering = metering;
    }

    @Override
    public void accept(long line, UsageRecord record) {
        gathered.computeIfAbsent(record.subscriber(), number -> new ArrayList<>())
                .add(new Metering.Arrival(line, record.usage()));
        if (++size >= BATCH) {
            flush();
        }
    }

    @Override
    void flush() {
        var total = Metering.Result.NONE;
        for (var share : shares()) {
            var result = metering.take(share, expectRepeats);
            expectRepeats = result.duplicates() > 0 || !result.rejected().isEmpty();
            total = total.plus(result);
        }
        count(total);
        gathered.clear();
        size = 0;
    }

    private List<SortedMap<SubscriberNumber, List<Metering.Arrival>>> shares() {
        var shares = new ArrayList<SortedMap<SubscriberNumber, List<Metering.Arrival>>>();
        int records = 0;
        for (var subscriber : new TreeMap<>(gathered).entrySet()) {
            if (shares.isEmpty()
                    || records >= RECORDS_PER_TRANSACTION
                    || shares.getLast().size() >= SUBSCRIBERS_PER_TRANSACTION) {
                shares.add(new TreeMap<>());
                records = 0;
            }
            shares.getLast().put(subscriber.getKey(), subscriber.getValue());
            records += subscriber.getValue().size();
        }
        return shares;
    }
}
