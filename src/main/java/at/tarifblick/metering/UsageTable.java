package at.tarifblick.metering;

import static java.util.Objects.requireNonNull;

import at.tarifblick.numbering.Destinations;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.month.RatedMonth.Entry;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.Piece;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Values;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The columns of {@code usage_record}, both ways. */
public final class UsageTable {
    static final String COLUMNS =
            "subscriber, record_id, start_ms, service, incoming, party_kind, party_number, party_country, country,"
                    + " seconds, bytes_up, bytes_down, provider_micros, per_call, held, charge_micros, listed, explanation, import_id, piece";
    public static final Bulk.Table<Row> TABLE = new Bulk.Table<>("usage_record", COLUMNS, UsageTable::write);
    private static final int FIRST_OUTCOME_COLUMN = 15;

    /** The import is 0 where none is known, or none is written. */
    public record Row(SubscriberNumber subscriber, Entry entry, long importId) {
        public Row(SubscriberNumber subscriber, Entry entry) {
            this(subscriber, entry, 0);
        }
    }

    private UsageTable() {}

    private static void write(Row record, Values row) throws SQLException {
        var usage = record.entry().usage();
        var party = usage.destination();
        var provider = usage.providerPrice().amount();
        row.number(record.subscriber().digits())
                .text(usage.id())
                .number(usage.start().toEpochMilli())
                .text(usage.service().name())
                .flag(usage.isIncoming())
                .text(party.kind().name())
                .text(party.number())
                .text(party.country() == null ? null : party.country().code())
                .text(usage.country().code())
                .number(usage.seconds())
                .number(usage.bytesUp())
                .number(usage.bytesDown())
                .numberOrNull(provider == null ? null : provider.micros())
                .flag(usage.providerPrice().perCall());
        writeOutcome(record.entry(), row);
        row.number(record.importId()).text(encode(usage.piece()));
    }

    /** Stored data depends on it. The session's id comes last, as it may hold any sign. */
    static @Nullable String encode(@Nullable Piece piece) {
        return piece == null
                ? null
                : (piece.radius() == null ? "" : RadiusReportCodec.encode(piece.radius()) + ",") + piece.part() + ","
                        + piece.running() + "," + piece.began().toEpochMilli() + "," + piece.seconds()
                        + "," + piece.bytesUp() + "," + piece.bytesDown() + "," + piece.before() + ","
                        + piece.session();
    }

    private static @Nullable Piece decode(@Nullable String stored) {
        if (stored == null) {
            return null;
        }
        if (stored.startsWith(RadiusReportCodec.MARK)) {
            var halves = stored.split(",", 2);
            return requireNonNull(decode(halves[1])).with(RadiusReportCodec.decode(halves[0]));
        }
        var fields = stored.split(",", 8);
        return new Piece(
                fields[7],
                Integer.parseInt(fields[0]),
                Boolean.parseBoolean(fields[1]),
                Instant.ofEpochMilli(Long.parseLong(fields[2])),
                Long.parseLong(fields[3]),
                Long.parseLong(fields[4]),
                Long.parseLong(fields[5]),
                Long.parseLong(fields[6]));
    }

    /** Writes held, charge_micros, listed and explanation. */
    static void writeOutcome(Entry entry, Values row) throws SQLException {
        switch (entry.outcome()) {
            case Held cause -> row.text(cause.name()).number(0).flag(false).text("");
            case Charge charge ->
                row.text(null)
                        .number(charge.amount().micros())
                        .flag(StatementRules.lists(entry.usage(), charge))
                        .text(ChargeCodec.encode(charge));
        }
    }

    static Entry read(ResultSet row, int index) throws SQLException {
        var held = row.getString(FIRST_OUTCOME_COLUMN);
        return new Entry(
                usage(row),
                held != null ? Held.valueOf(held) : ChargeCodec.decode(new Amount(row.getLong(16)), row.getString(18)));
    }

    static Usage usage(ResultSet row) throws SQLException {
        var partyCountry = row.getString(8);
        var visited = new Country(row.getString(9));
        long providerMicros = row.getLong(13);
        var provider = row.wasNull() ? null : new Amount(providerMicros);
        return new Usage(
                row.getString(2),
                Instant.ofEpochMilli(row.getLong(3)),
                Service.valueOf(row.getString(4)),
                row.getBoolean(5) ? Direction.IN : Direction.OUT,
                Destinations.recall(
                        Destination.Kind.valueOf(row.getString(6)),
                        row.getString(7),
                        partyCountry == null ? null : new Country(partyCountry),
                        visited),
                visited,
                row.getLong(10),
                row.getLong(11),
                row.getLong(12),
                new ProviderPrice(provider, row.getBoolean(14)),
                decode(row.getString(20)));
    }
}
