package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a file's records in any order, and gives them back by subscriber. Meanwhile each subscriber's lie packed in one
 * buffer: as objects they would take three times the memory, and keep the garbage collector busy.
 */
public final class Gathering {
    /** A record's bytes without its two texts: its line, shape, start, three quantities and two lengths. */
    private static final int FIXED_BYTES = 5 * Long.BYTES + Integer.BYTES + 2 * Short.BYTES;

    /** Roughly what a buffer or a shape takes beside its content. */
    private static final int OVERHEAD_BYTES = 150;

    private static final ByteBuffer NO_RECORDS = ByteBuffer.allocate(0);

    /** What many records share, kept once. */
    private record Shape(
            Service service,
            Direction direction,
            Destination.Kind party,
            @Nullable Country partyCountry,
            Country country,
            ProviderPrice price) {}

    private final LongObjectHashMap<ByteBuffer> buffers = new LongObjectHashMap<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<Shape, Integer> shapeIndex = new HashMap<>();
    private long bytes;

    public void add(long line, UsageRecord record) {
        var usage = record.usage();
        var id = usage.id().getBytes(UTF_8);
        var number = usage.destination().number().getBytes(UTF_8);
        withRoom(record.subscriber().digits(), FIXED_BYTES + id.length + number.length)
                .putLong(line)
                .putInt(shapeOf(usage))
                .putShort((short) id.length)
                .put(id)
                .putLong(usage.start().toEpochMilli())
                .putShort((short) number.length)
                .put(number)
                .putLong(usage.seconds())
                .putLong(usage.bytesUp())
                .putLong(usage.bytesDown());
    }

    /** About the memory that the records take. */
    public long bytes() {
        return bytes;
    }

    /** In the order of their numbers. */
    public List<SubscriberNumber> subscribers() {
        return LongStream.of(buffers.keys().toArray())
                .sorted()
                .mapToObj(SubscriberNumber::new)
                .toList();
    }

    /** In the order in which they were added. */
    public List<Arrival> of(SubscriberNumber subscriber) {
        var arrivals = new ArrayList<Arrival>();
        var in = buffers.getOrDefault(subscriber.digits(), NO_RECORDS)
                .duplicate()
                .flip();
        while (in.hasRemaining()) {
            arrivals.add(new Arrival(in.getLong(), subscriber, read(in)));
        }
        return arrivals;
    }

    private ByteBuffer withRoom(long subscriber, int needed) {
        var buffer = buffers.getOrDefault(subscriber, NO_RECORDS);
        if (buffer.remaining() >= needed) {
            return buffer;
        }
        var larger = ByteBuffer.allocate(2 * buffer.position() + needed)
                .put(buffer.duplicate().flip());
        buffers.put(subscriber, larger);
        bytes += larger.capacity() - buffer.capacity() + (buffer.capacity() == 0 ? OVERHEAD_BYTES : 0);
        return larger;
    }

    private int shapeOf(Usage usage) {
        var party = usage.destination();
        var shape = new Shape(
                usage.service(),
                usage.direction(),
                party.kind(),
                party.country(),
                usage.country(),
                usage.providerPrice());
        return shapeIndex.computeIfAbsent(shape, first -> {
            shapes.add(first);
            bytes += OVERHEAD_BYTES;
            return shapes.size() - 1;
        });
    }

    private Usage read(ByteBuffer in) {
        var shape = shapes.get(in.getInt());
        return new Usage(
                text(in),
                Instant.ofEpochMilli(in.getLong()),
                shape.service(),
                shape.direction(),
                new Destination(shape.party(), text(in), shape.partyCountry()),
                shape.country(),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                shape.price());
    }

    private static String text(ByteBuffer in) {
        int length = in.getShort();
        var text = new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8);
        in.position(in.position() + length);
        return text;
    }
}
