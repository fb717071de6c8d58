package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record as bytes, for keeping in memory. Only the packing that wrote one can read it. */
final class RecordPacking {
    /** What many records share, kept once. */
    private record Shape(
            Service service,
            Direction direction,
            Destination.Kind party,
            @Nullable Country partyCountry,
            Country country,
            ProviderPrice price) {}

    private final List<Shape> shapes = new ArrayList<>();
    private final Map<Shape, Integer> shapeIndex = new HashMap<>();

    void write(ByteBuffer out, Usage usage) {
        var party = usage.destination();
        var shape = new Shape(
                usage.service(),
                usage.direction(),
                party.kind(),
                party.country(),
                usage.country(),
                usage.providerPrice());
        out.putInt(shapeIndex.computeIfAbsent(shape, first -> {
            shapes.add(first);
            return shapes.size() - 1;
        }));
        write(out, usage.id());
        out.putLong(usage.start().toEpochMilli());
        write(out, party.number());
        out.putLong(usage.seconds()).putLong(usage.bytesUp()).putLong(usage.bytesDown());
    }

    Usage read(ByteBuffer in) {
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

    private static void write(ByteBuffer out, String text) {
        var bytes = text.getBytes(UTF_8);
        out.putShort((short) bytes.length).put(bytes);
    }

    private static String text(ByteBuffer in) {
        int length = in.getShort();
        var text = new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8);
        in.position(in.position() + length);
        return text;
    }
}
