package at.tarifblick.records;

import at.tarifblick.numbering.SubscriberNumber;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Takes a file's records in any order, and gives them back by subscriber. Meanwhile they lie packed in pages of bytes:
 * as objects they would take three times the memory, and keep the garbage collector busy.
 */
public final class Gathering {
    private static final int PAGE = 1 << 18;
    /** Well above a record with the longest id and number. */
    private static final int LARGEST_RECORD = 1024;

    // Where a record has its subscriber, its line and the rest. It starts with its length.
    private static final int SUBSCRIBER = Short.BYTES;
    private static final int LINE = SUBSCRIBER + Long.BYTES;
    private static final int USAGE = LINE + Long.BYTES;

    private final List<ByteBuffer> pages = new ArrayList<>();

    public void add(long line, UsageRecord record) {
        if (pages.isEmpty() || pages.getLast().remaining() < LARGEST_RECORD) {
            pages.add(ByteBuffer.allocate(PAGE));
        }
        var page = pages.getLast();
        int start = page.position();
        page.position(start + SUBSCRIBER).putLong(record.subscriber().digits()).putLong(line);
        RecordPacking.write(page, record.usage());
        page.putShort(start, (short) (page.position() - start));
    }

    public long bytes() {
        return (long) pages.size() * PAGE;
    }

    /** In the order of their numbers. Grouping in one pass is several times faster than doing it row by row. */
    public SortedMap<SubscriberNumber, Share> bySubscriber() {
        var groups = new LongObjectHashMap<LongArrayList>();
        for (int index = 0; index < pages.size(); index++) {
            var page = pages.get(index);
            for (int at = 0; at < page.position(); at += page.getShort(at)) {
                long subscriber = page.getLong(at + SUBSCRIBER);
                var group = groups.get(subscriber);
                if (group == null) {
                    group = new LongArrayList();
                    groups.put(subscriber, group);
                }
                group.add((long) index * PAGE + at);
            }
        }
        var shares = new TreeMap<SubscriberNumber, Share>();
        for (var group : groups) {
            var subscriber = new SubscriberNumber(group.key);
            var own = group.value;
            shares.put(subscriber, () -> unpack(subscriber, own));
        }
        return shares;
    }

    /** One subscriber's records. Any thread may unpack them. */
    public interface Share {
        /** In the order in which they were added. */
        List<Arrival> unpack();
    }

    private List<Arrival> unpack(SubscriberNumber subscriber, LongArrayList own) {
        // In a loop of their own, the reads from all over the memory overlap.
        var lines = new long[own.size()];
        Arrays.setAll(lines, i -> pageOf(own.get(i)).getLong((int) (own.get(i) % PAGE) + LINE));
        var arrivals = new ArrayList<Arrival>(lines.length);
        for (int i = 0; i < lines.length; i++) {
            var in = pageOf(own.get(i)).duplicate().position((int) (own.get(i) % PAGE) + USAGE);
            arrivals.add(new Arrival(lines[i], subscriber, RecordPacking.read(in)));
        }
        return arrivals;
    }

    private ByteBuffer pageOf(long place) {
        return pages.get((int) (place / PAGE));
    }
}
