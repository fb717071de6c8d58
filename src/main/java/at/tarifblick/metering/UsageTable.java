package at.tarifblick.metering;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.charge.Held;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.month.RatedMonth.Entry;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.rating.usage.Destination;
import at.tarifblick.rating.usage.Direction;
import at.tarifblick.rating.usage.ProviderPrice;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;

/** The columns of {@code usage_record}, both ways. */
public final class UsageTable {
    static final String COLUMNS =
            "subscriber, record_id, start_ms, service, incoming, party_kind, party_number, party_country, country,"
                    + " seconds, bytes_up, bytes_down, provider_micros, per_call, held, charge_micros, listed, explanation";
    public static final String INSERT = "INSERT INTO usage_record (" + COLUMNS + ") VALUES (?" + ", ?".repeat(17) + ")";
    private static final int FIRST_OUTCOME_COLUMN = 15;

    private UsageTable() {}

    public static void bind(PreparedStatement insert, SubscriberNumber subscriber, Entry entry) throws SQLException {
        var usage = entry.usage();
        var party = usage.destination();
        var provider = usage.providerPrice().amount();
        insert.setLong(1, subscriber.digits());
        insert.setString(2, usage.id());
        insert.setLong(3, usage.start().toEpochMilli());
        insert.setString(4, usage.service().name());
        insert.setBoolean(5, usage.isIncoming());
        insert.setString(6, party.kind().name());
        insert.setString(7, party.number());
        insert.setString(8, party.country() == null ? null : party.country().code());
        insert.setString(9, usage.country().code());
        insert.setLong(10, usage.seconds());
        insert.setLong(11, usage.bytesUp());
        insert.setLong(12, usage.bytesDown());
        insert.setObject(13, provider == null ? null : provider.micros(), Types.BIGINT);
        insert.setBoolean(14, usage.providerPrice().perCall());
        bindOutcome(insert, FIRST_OUTCOME_COLUMN, entry);
    }

    /** Binds held, charge_micros, listed and explanation. */
    static void bindOutcome(PreparedStatement statement, int first, Entry entry) throws SQLException {
        var charge = entry.outcome() instanceof Charge rated ? rated : null;
        statement.setString(first, entry.outcome() instanceof Held held ? held.name() : null);
        statement.setLong(first + 1, charge == null ? 0 : charge.amount().micros());
        statement.setBoolean(first + 2, charge != null && StatementRules.lists(entry.usage(), charge));
        statement.setString(first + 3, charge == null ? "" : ChargeCodec.encode(charge));
    }

    static Entry read(ResultSet row, int index) throws SQLException {
        var held = row.getString(FIRST_OUTCOME_COLUMN);
        return new Entry(
                usage(row),
                held != null ? Held.valueOf(held) : ChargeCodec.decode(new Amount(row.getLong(16)), row.getString(18)));
    }

    static Usage usage(ResultSet row) throws SQLException {
        var partyCountry = row.getString(8);
        long providerMicros = row.getLong(13);
        var provider = row.wasNull() ? null : new Amount(providerMicros);
        return new Usage(
                row.getString(2),
                Instant.ofEpochMilli(row.getLong(3)),
                Service.valueOf(row.getString(4)),
                row.getBoolean(5) ? Direction.IN : Direction.OUT,
                new Destination(
                        Destination.Kind.valueOf(row.getString(6)),
                        row.getString(7),
                        partyCountry == null ? null : new Country(partyCountry)),
                new Country(row.getString(9)),
                row.getLong(10),
                row.getLong(11),
                row.getLong(12),
                new ProviderPrice(provider, row.getBoolean(14)));
    }
}
