package at.tarifblick.metering;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.month.RatedMonth.Entry;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.storage.Bulk;
import java.sql.Types;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.stereotype.Repository;

/** Usage goes through JDBC rather than JPA: it is a thousand times the rest of the data. */
@Repository
class UsageStore {
    static final String SELECT = "SELECT " + UsageTable.COLUMNS + " FROM usage_record WHERE subscriber = ? ";
    static final String IN_MONTH = "AND start_ms >= ? AND start_ms < ? ";

    private final JdbcTemplate jdbc;
    private final Bulk bulk;

    UsageStore(JdbcTemplate jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    static Object[] keys(SubscriberNumber subscriber, YearMonth month) {
        return new Object[] {
            subscriber.digits(),
            BillingTime.startOf(month).toEpochMilli(),
            BillingTime.endOf(month).toEpochMilli()
        };
    }

    void insert(List<UsageTable.Row> records) {
        bulk.insert(UsageTable.TABLE, records);
    }

    void updateOutcomes(List<UsageTable.Row> records) {
        var sql =
                "UPDATE usage_record SET held = ?, charge_micros = ?, listed = ?, explanation = ? WHERE subscriber = ? AND record_id = ?";
        bulk.update(sql, records, (record, row) -> {
            UsageTable.writeOutcome(record.entry(), row);
            row.number(record.subscriber().digits()).text(record.entry().usage().id());
        });
    }

    /** In rating order, which a database's collation of ids may not be. */
    List<Entry> month(SubscriberNumber subscriber, YearMonth month) {
        var entries = jdbc.query(SELECT + IN_MONTH, UsageTable::read, keys(subscriber, month));
        entries.sort(Comparator.comparing(Entry::usage, Usage.RATING_ORDER));
        return entries;
    }

    List<Usage> ratedBetween(SubscriberNumber subscriber, Instant from, Instant until) {
        return jdbc.query(
                SELECT + IN_MONTH + "AND held IS NULL ORDER BY start_ms",
                (row, index) -> UsageTable.usage(row),
                subscriber.digits(),
                from.toEpochMilli(),
                until.toEpochMilli());
    }

    List<Entry> heldIn(SubscriberNumber subscriber, YearMonth month) {
        return jdbc.query(
                SELECT + IN_MONTH + "AND held <> 'DISCARDED' ORDER BY start_ms, record_id",
                UsageTable::read,
                keys(subscriber, month));
    }

    /** One look-up by primary key each: for a list of ids, HSQLDB would read all the subscriber's records. */
    Map<RecordKey, Usage> withIds(Collection<RecordKey> keys) {
        var asked = List.copyOf(keys);
        var rows = bulk.query(
                SELECT + "AND record_id = ?",
                asked,
                (key, row) -> row.number(key.subscriber().digits()).text(key.id()),
                (row, index) -> UsageTable.usage(row));
        var found = new HashMap<RecordKey, Usage>();
        for (int i = 0; i < asked.size(); i++) {
            for (var usage : rows.get(i)) {
                found.put(asked.get(i), usage);
            }
        }
        return found;
    }

    /** For each session, its pieces that are rated from an instant on. */
    Map<RecordKey, List<Usage>> piecesFrom(Map<RecordKey, Instant> sessions) {
        var asked = List.copyOf(sessions.entrySet());
        var rows = bulk.query(
                SELECT + "AND start_ms >= ? AND piece IS NOT NULL",
                asked,
                (from, row) -> row.number(from.getKey().subscriber().digits())
                        .number(from.getValue().toEpochMilli()),
                (row, index) -> UsageTable.usage(row));
        var found = new HashMap<RecordKey, List<Usage>>();
        for (int i = 0; i < asked.size(); i++) {
            var session = asked.get(i).getKey();
            found.put(
                    session,
                    rows.get(i).stream()
                            .filter(piece -> piece.session().equals(session.id()))
                            .toList());
        }
        return found;
    }

    /** Writes what a stored piece adds now. Its month is then to be rated again. */
    void restate(SubscriberNumber subscriber, String id, Usage piece) {
        var price = piece.providerPrice().amount();
        jdbc.update(
                "UPDATE usage_record SET record_id = ?, start_ms = ?, country = ?, seconds = ?, bytes_up = ?, bytes_down = ?, piece = ?, provider_micros = ?, per_call = ? WHERE subscriber = ? AND record_id = ?",
                piece.id(),
                piece.start().toEpochMilli(),
                piece.country().code(),
                piece.seconds(),
                piece.bytesUp(),
                piece.bytesDown(),
                UsageTable.encode(piece.piece()),
                new SqlParameterValue(Types.BIGINT, price == null ? null : price.micros()),
                piece.providerPrice().perCall(),
                subscriber.digits(),
                id);
    }

    /** The month's records without an id of their own that other imports stored, and that count or may come to. */
    List<Usage> unnamedOfOtherImports(SubscriberNumber subscriber, YearMonth month, long importId) {
        var keys = keys(subscriber, month);
        return jdbc
                .query(
                        SELECT + IN_MONTH + "AND import_id <> ? AND (held IS NULL OR held <> 'DISCARDED')",
                        (row, index) -> UsageTable.usage(row),
                        keys[0],
                        keys[1],
                        keys[2],
                        importId)
                .stream()
                .filter(Repeats::isUnnamed)
                .toList();
    }

    Optional<Entry> withId(SubscriberNumber subscriber, String id) {
        return jdbc.query(SELECT + "AND record_id = ?", UsageTable::read, subscriber.digits(), id).stream()
                .findFirst();
    }

    void delete(SubscriberNumber subscriber, YearMonth month) {
        jdbc.update("DELETE FROM replaced_record WHERE subscriber = ? " + IN_MONTH, keys(subscriber, month));
        jdbc.update("DELETE FROM usage_record WHERE subscriber = ? " + IN_MONTH, keys(subscriber, month));
    }
}
