package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record as bytes, for keeping in memory. It is no stored format. */
@SuppressWarnings("EnumOrdinal")
final class RecordPacking {
    private static final Service[] SERVICES = Service.values();
    private static final Direction[] DIRECTIONS = Direction.values();
    private static final Destination.Kind[] KINDS = Destination.Kind.values();
    private static final @Nullable Country[] COUNTRIES = new Country[26 * 26 + 1];
    private static final long NO_AMOUNT = -1;
    private static final int RUNNING = -1;
    private static final int RADIUS = 1;
    private static final int STAMPED = 2;
    private static final int TIMED = 4;
    private static final int COUNTED = 8;

    static {
        Country.all().forEach(country -> COUNTRIES[indexOf(country)] = country);
        COUNTRIES[indexOf(Country.ON_BOARD)] = Country.ON_BOARD;
    }

    private RecordPacking() {}

    /** A piece of a session as it was sent. */
    static void write(ByteBuffer out, Usage usage) {
        var piece = usage.piece();
        out.putInt(piece == null ? 0 : piece.running() ? RUNNING : piece.part());
        var radius = piece == null ? null : piece.radius();
        out.put((byte)
                (radius == null
                        ? 0
                        : RADIUS
                                | (radius.stamped() ? STAMPED : 0)
                                | (radius.timed() ? TIMED : 0)
                                | (radius.counted() ? COUNTED : 0)));
        writeAlone(out, usage.asSent());
    }

    static Usage read(ByteBuffer in) {
        int part = in.getInt();
        int radius = in.get();
        var alone = readAlone(in);
        var usage = part == 0 ? alone : part == RUNNING ? alone.running() : alone.asPart(part);
        return radius == 0
                ? usage
                : usage.fromRadius((radius & STAMPED) != 0, (radius & TIMED) != 0, (radius & COUNTED) != 0);
    }

    private static void writeAlone(ByteBuffer out, Usage usage) {
        var party = usage.destination();
        var price = usage.providerPrice().amount();
        write(out, usage.id());
        out.putLong(usage.start().toEpochMilli())
                .put((byte) usage.service().ordinal())
                .put((byte) usage.direction().ordinal())
                .put((byte) party.kind().ordinal());
        write(out, party.number());
        out.putShort(indexOf(party.country())).put((byte) party.standsFor().size());
        for (var number : party.standsFor()) {
            write(out, number);
        }
        out.putShort(indexOf(usage.country()));
        out.putLong(usage.seconds()).putLong(usage.bytesUp()).putLong(usage.bytesDown());
        out.putLong(price == null ? NO_AMOUNT : price.micros())
                .put((byte) (usage.providerPrice().perCall() ? 1 : 0));
    }

    private static Usage readAlone(ByteBuffer in) {
        return new Usage(
                text(in),
                Instant.ofEpochMilli(in.getLong()),
                SERVICES[in.get()],
                DIRECTIONS[in.get()],
                new Destination(KINDS[in.get()], text(in), COUNTRIES[in.getShort()], texts(in)),
                requireNonNull(COUNTRIES[in.getShort()]),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                new ProviderPrice(amount(in.getLong()), in.get() == 1));
    }

    private static short indexOf(@Nullable Country country) {
        return (short)
                (country == null
                        ? 0
                        : 1
                                + (country.code().charAt(0) - 'A') * 26
                                + country.code().charAt(1)
                                - 'A');
    }

    private static @Nullable Amount amount(long micros) {
        return micros == NO_AMOUNT ? null : new Amount(micros);
    }

    private static void write(ByteBuffer out, String text) {
        var bytes = text.getBytes(UTF_8);
        out.putShort((short) bytes.length).put(bytes);
    }

    private static List<String> texts(ByteBuffer in) {
        int count = in.get();
        return count == 0
                ? List.of()
                : Stream.generate(() -> text(in)).limit(count).toList();
    }

    private static String text(ByteBuffer in) {
        int length = in.getShort();
        var text = new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8);
        in.position(in.position() + length);
        return text;
    }
}
