package at.tarifblick.metering;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.storage.Slice;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The itemised statement. Numbers leave here already masked, for staff as for the subscriber. */
@Component
@Transactional
public class Statements {
    public static final int PAGE = 25;

    public record Line(Usage usage, Charge charge) {}

    public record Sums(long records, Amount charged, long seconds, long messages, long bytes) {}

    public enum Place {
        ANYWHERE,
        HOME,
        ABROAD
    }

    /** Without a service, all. */
    public record Filter(@Nullable Service service, Place place, boolean onlyExtra) {
        public static final Filter ALL = new Filter(null, Place.ANYWHERE, false);

        /** Built from constants alone. */
        private String sql() {
            return "AND listed = TRUE " + (service == null ? "" : "AND service = '" + service.name() + "' ")
                    + (onlyExtra ? "AND charge_micros > 0 " : "")
                    + switch (place) {
                        case ANYWHERE -> "";
                        case HOME -> "AND country = 'AT' ";
                        case ABROAD -> "AND country <> 'AT' ";
                    };
        }
    }

    private final Subscriptions subscriptions;
    private final Customers customers;
    private final JdbcTemplate jdbc;

    Statements(Subscriptions subscriptions, Customers customers, JdbcTemplate jdbc) {
        this.subscriptions = subscriptions;
        this.customers = customers;
        this.jdbc = jdbc;
    }

    /** Newest first. */
    public Slice<Line> page(Actor actor, long subscriptionId, YearMonth month, Filter filter, int page) {
        var order = "ORDER BY start_ms DESC, record_id DESC OFFSET " + (long) page * PAGE + " ROWS FETCH FIRST "
                + (PAGE + 1) + " ROWS ONLY";
        return Slice.of(lines(actor, subscriptionId, month, filter.sql() + order), PAGE);
    }

    /** In order of time. */
    public List<Line> whole(Actor actor, long subscriptionId, YearMonth month) {
        return lines(actor, subscriptionId, month, Filter.ALL.sql() + "ORDER BY start_ms, record_id");
    }

    public Optional<Line> line(Actor actor, long subscriptionId, String recordId) {
        var subscription = subscriptions.get(actor, subscriptionId);
        return shown(
                        actor,
                        subscription,
                        jdbc.query(
                                UsageStore.SELECT + "AND record_id = ? " + Filter.ALL.sql(),
                                UsageTable::read,
                                subscription.number().digits(),
                                recordId))
                .stream()
                .findFirst();
    }

    public Sums sums(Actor actor, long subscriptionId, YearMonth month, Filter filter) {
        var sql =
                "SELECT COUNT(*), SUM(charge_micros), SUM(CASE WHEN service IN ('CALL', 'FAX') THEN seconds ELSE 0 END),"
                        + " SUM(CASE WHEN service IN ('SMS', 'MMS') THEN 1 ELSE 0 END), SUM(bytes_up + bytes_down) FROM usage_record WHERE subscriber = ? "
                        + UsageStore.IN_MONTH + filter.sql();
        RowMapper<Sums> sums = (row, index) ->
                new Sums(row.getLong(1), new Amount(row.getLong(2)), row.getLong(3), row.getLong(4), row.getLong(5));
        var subscription = subscriptions.get(actor, subscriptionId);
        return subscription.holdsNumberIn(month)
                ? requireNonNull(jdbc.queryForObject(sql, sums, UsageStore.keys(subscription.number(), month)))
                : new Sums(0, Amount.ZERO, 0, 0, 0);
    }

    private List<Line> lines(Actor actor, long subscriptionId, YearMonth month, String conditionAndOrder) {
        var subscription = subscriptions.get(actor, subscriptionId);
        return shown(
                actor,
                subscription,
                jdbc.query(
                        UsageStore.SELECT + UsageStore.IN_MONTH + conditionAndOrder,
                        UsageTable::read,
                        UsageStore.keys(subscription.number(), month)));
    }

    private List<Line> shown(Actor actor, Subscription subscription, List<RatedMonth.Entry> entries) {
        var customer = customers.get(actor, subscription.customerId());
        return entries.stream()
                .filter(entry -> subscription.holdsNumberIn(entry.usage().month()))
                .map(entry -> new Line(
                        customer.seesFullNumbersIn(entry.usage().month())
                                ? entry.usage()
                                : StatementRules.masked(entry.usage()),
                        (Charge) entry.outcome()))
                .toList();
    }
}
