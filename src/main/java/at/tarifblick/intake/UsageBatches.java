package at.tarifblick.intake;

import at.tarifblick.metering.Metering;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.records.Arrival;
import at.tarifblick.records.Gathering;
import at.tarifblick.records.UsageRecord;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.List;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;

/**
 * Files come in order of time, but the database is several times faster when a subscriber's rows come together. So a
 * large batch is regrouped by subscriber, and stored in transactions short enough to keep no one waiting.
 */
final class UsageBatches extends Batches<UsageRecord> {
    private static final long BATCH_BYTES =
            Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 12);
    /** A subscriber's share is unpacked and stored whole, so it must fit the heap. */
    private static final int LARGEST_SHARE = 100_000;

    private static final int RECORDS_PER_TRANSACTION = 5_000;
    private static final int SUBSCRIBERS_PER_TRANSACTION = 200;

    private final Metering metering;
    private final Metering.Origin origin;
    private final boolean twoWriters;
    private final LongIntHashMap shareSizes = new LongIntHashMap();
    private Gathering gathered = new Gathering();
    private volatile boolean expectRepeats;

    /** With two writers, one rates while the other waits for the database. */
    UsageBatches(ImportRun run, ImportLog log, Metering metering, boolean replaces, boolean twoWriters) {
        super(run, log);
        this.metering = metering;
        origin = new Metering.Origin(run.id(), replaces);
        this.twoWriters = twoWriters;
    }

    @Override
    public void accept(long line, UsageRecord record) {
        gathered.add(line, record);
        if (shareSizes.addTo(record.subscriber().digits(), 1) >= LARGEST_SHARE || gathered.bytes() >= BATCH_BYTES) {
            flush();
        }
    }

    @Override
    void flush() {
        var waiting = new ConcurrentLinkedQueue<>(gathered.bySubscriber().values());
        if (twoWriters && waiting.size() > 1) {
            try (var thread = Executors.newSingleThreadExecutor()) {
                var second = CompletableFuture.runAsync(() -> store(waiting), thread);
                store(waiting);
                second.join();
            }
        } else {
            store(waiting);
        }
        gathered = new Gathering();
        shareSizes.clear();
    }

    private void store(Queue<Gathering.Share> waiting) {
        try {
            for (var portion = nextPortion(waiting); !portion.isEmpty(); portion = nextPortion(waiting)) {
                var result = metering.take(portion, origin, expectRepeats);
                expectRepeats = result.duplicates > 0 || !result.rejected.isEmpty();
                count(result);
            }
        } finally {
            // After a failure, the other writer stops too.
            waiting.clear();
        }
    }

    private static SortedMap<SubscriberNumber, List<Arrival>> nextPortion(Queue<Gathering.Share> waiting) {
        var portion = new TreeMap<SubscriberNumber, List<Arrival>>();
        int records = 0;
        while (records < RECORDS_PER_TRANSACTION && portion.size() < SUBSCRIBERS_PER_TRANSACTION) {
            var next = waiting.poll();
            if (next == null) {
                break;
            }
            var arrivals = next.unpack();
            portion.put(arrivals.getFirst().subscriber(), arrivals);
            records += arrivals.size();
        }
        return portion;
    }
}
