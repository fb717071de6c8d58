package at.tarifblick.metering;

import static java.util.Objects.requireNonNull;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.month.Tally;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import at.tarifblick.storage.Values;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The table {@code month_balance}. */
@Repository
class SumsStore {
    private static final List<String> VALUES = List.of(
            "rated_under",
            "counters",
            "charged_micros",
            "home_micros",
            "abroad_micros",
            "waived_micros",
            "rated",
            "held",
            "last_start_ms",
            "due_ms",
            "home_days",
            "eu_days",
            "home_seconds",
            "home_sms",
            "home_bytes",
            "eu_seconds",
            "eu_sms",
            "eu_bytes",
            "erased");
    private static final String COLUMNS = String.join(", ", VALUES) + ", subscriber, billing_month";
    private static final String SELECT = "SELECT " + COLUMNS + " FROM month_balance ";
    private static final Bulk.Table<MonthSums> TABLE = new Bulk.Table<>("month_balance", COLUMNS, SumsStore::write);
    private static final String UPDATE = "UPDATE month_balance SET " + String.join(" = ?, ", VALUES)
            + " = ? WHERE subscriber = ? AND billing_month = ?";

    record Key(SubscriberNumber subscriber, YearMonth month) {}

    /** A version's content, under which months were rated. */
    record Rated(YearMonth month, String under) {}

    private final JdbcTemplate jdbc;
    private final Bulk bulk;

    SumsStore(JdbcTemplate jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    Optional<MonthSums> find(SubscriberNumber subscriber, YearMonth month) {
        return select("WHERE subscriber = ? AND billing_month = ?", subscriber.digits(), Columns.of(month)).stream()
                .findFirst();
    }

    /** Those that exist. */
    Map<Key, MonthSums> find(Collection<Key> months) {
        return bulk
                .query(
                        SELECT + "WHERE subscriber = ? AND billing_month = ?",
                        List.copyOf(months),
                        (key, row) -> row.number(key.subscriber().digits()).number(Columns.of(key.month())),
                        SumsStore::read)
                .stream()
                .flatMap(List::stream)
                .collect(Collectors.toMap(sums -> new Key(sums.subscriber(), sums.month()), sums -> sums));
    }

    List<MonthSums> from(SubscriberNumber subscriber, YearMonth first) {
        return select(
                "WHERE subscriber = ? AND billing_month >= ? ORDER BY billing_month",
                subscriber.digits(),
                Columns.of(first));
    }

    List<MonthSums> withHeld(long skip, int most) {
        return select("WHERE held > 0 ORDER BY billing_month DESC, subscriber OFFSET " + skip + " ROWS FETCH FIRST "
                + most + " ROWS ONLY");
    }

    /** Those whose held records may have lost their cause with time, or with a subscription that came meanwhile. */
    List<MonthSums> withMendedCause(Instant now) {
        return select(
                "WHERE held > 0 AND (due_ms <= ? OR (rated_under = ? AND EXISTS (SELECT 1 FROM subscription s WHERE s.subscriber = month_balance.subscriber AND s.number_until > 0)))",
                now.toEpochMilli(),
                RatingBasis.NO_SUBSCRIPTION);
    }

    List<Rated> versionsInUse() {
        return jdbc.query(
                "SELECT DISTINCT billing_month, rated_under FROM month_balance WHERE erased = FALSE",
                (row, index) -> new Rated(Columns.month(row.getInt(1)), row.getString(2)));
    }

    List<SubscriberNumber> ratedUnder(Rated rated) {
        return jdbc.query(
                "SELECT subscriber FROM month_balance WHERE billing_month = ? AND rated_under = ? AND erased = FALSE",
                (row, index) -> new SubscriberNumber(row.getLong(1)),
                Columns.of(rated.month()),
                rated.under());
    }

    long heldRecords(YearMonth from, YearMonth to) {
        var sql = "SELECT COALESCE(SUM(held), 0) FROM month_balance WHERE held > 0 AND billing_month BETWEEN ? AND ?";
        return requireNonNull(jdbc.queryForObject(sql, Long.class, Columns.of(from), Columns.of(to)));
    }

    Optional<Instant> newestStart(YearMonth from) {
        var sql = "SELECT MAX(last_start_ms) FROM month_balance WHERE billing_month >= ? AND rated > 0";
        return Optional.ofNullable(jdbc.queryForObject(sql, Long.class, Columns.of(from)))
                .map(Instant::ofEpochMilli);
    }

    boolean hasRecords(YearMonth month) {
        var sql =
                "SELECT subscriber FROM month_balance WHERE billing_month = ? AND rated + held > 0 FETCH FIRST 1 ROWS ONLY";
        return !jdbc.queryForList(sql, Long.class, Columns.of(month)).isEmpty();
    }

    /** A number without a subscription has only these rows to be held by. */
    void hold(SubscriberNumber subscriber) {
        jdbc.update("UPDATE month_balance SET held = held WHERE subscriber = ?", subscriber.digits());
    }

    void insert(List<MonthSums> sums) {
        bulk.insert(TABLE, sums);
    }

    void update(List<MonthSums> sums) {
        bulk.update(UPDATE, sums, SumsStore::write);
    }

    private List<MonthSums> select(String condition, Object... values) {
        return jdbc.query(SELECT + condition, SumsStore::read, values);
    }

    private static void write(MonthSums sums, Values row) throws SQLException {
        var tally = sums.tally();
        var presence = sums.presence();
        var due = sums.due();
        row.text(sums.ratedUnder())
                .text(CountersCodec.encode(tally))
                .number(tally.charged().micros())
                .number(tally.homeData().micros())
                .number(tally.dataAbroad().micros())
                .number(tally.waived().micros())
                .number(sums.rated())
                .number(sums.held())
                .number(sums.lastStart().toEpochMilli())
                .numberOrNull(due == null ? null : due.toEpochMilli())
                .number(presence.homeDays())
                .number(presence.euDays());
        for (var used : List.of(presence.atHome(), presence.inEu())) {
            row.number(used.seconds()).number(used.sms()).number(used.bytes());
        }
        row.flag(sums.erased()).number(sums.subscriber().digits()).number(Columns.of(sums.month()));
    }

    private static MonthSums read(ResultSet row, int index) throws SQLException {
        var due = row.getObject("due_ms") == null ? null : Instant.ofEpochMilli(row.getLong("due_ms"));
        var counters = CountersCodec.decode(row.getString("counters"));
        return new MonthSums(
                new SubscriberNumber(row.getLong("subscriber")),
                Columns.month(row.getInt("billing_month")),
                row.getString("rated_under"),
                new Tally(
                        counters.get(0),
                        counters.get(1),
                        counters.get(2),
                        new Amount(row.getLong("charged_micros")),
                        new Amount(row.getLong("home_micros")),
                        new Amount(row.getLong("abroad_micros")),
                        new Amount(row.getLong("waived_micros"))),
                row.getLong("rated"),
                row.getLong("held"),
                Instant.ofEpochMilli(row.getLong("last_start_ms")),
                due,
                new Presence(
                        row.getInt("home_days"),
                        row.getInt("eu_days"),
                        new Presence.Consumption(
                                row.getLong("home_seconds"), row.getLong("home_sms"), row.getLong("home_bytes")),
                        new Presence.Consumption(
                                row.getLong("eu_seconds"), row.getLong("eu_sms"), row.getLong("eu_bytes"))),
                row.getBoolean("erased"));
    }

    void delete(SubscriberNumber subscriber, YearMonth month) {
        jdbc.update(
                "DELETE FROM month_balance WHERE subscriber = ? AND billing_month = ?",
                subscriber.digits(),
                Columns.of(month));
    }
}
