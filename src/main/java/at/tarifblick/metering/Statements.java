package at.tarifblick.metering;

import at.tarifblick.access.Actor;
import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscription;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.rating.charge.Charge;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.rating.usage.Usage;
import at.tarifblick.storage.Slice;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The itemised statement. Numbers leave here already masked, for staff as for the subscriber. */
@Component
@Transactional
public class Statements {
    public static final int PAGE = 25;

    private static final Comparator<RatedMonth.Entry> BY_TIME =
            Comparator.comparing(entry -> entry.usage().start());

    public record Line(Usage usage, Charge charge) {}

    public record Sums(long records, Amount charged, long seconds, long messages, long bytes) {
        public static Sums of(List<Line> lines) {
            var uses = lines.stream().map(Line::usage).toList();
            return new Sums(
                    lines.size(),
                    lines.stream().map(line -> line.charge().amount()).reduce(Amount.ZERO, Amount::plus),
                    uses.stream()
                            .filter(use -> use.service().measure() == Measure.TIME)
                            .mapToLong(Usage::seconds)
                            .sum(),
                    uses.stream()
                            .filter(use -> use.service() == Service.SMS || use.service() == Service.MMS)
                            .count(),
                    uses.stream()
                            .mapToLong(use -> use.bytesUp() + use.bytesDown())
                            .sum());
        }
    }

    public enum Place {
        ANYWHERE,
        HOME,
        ABROAD
    }

    /** Without a service, all. */
    public record Filter(@Nullable Service service, Place place, boolean onlyExtra) {
        public static final Filter ALL = new Filter(null, Place.ANYWHERE, false);

        /** Built from constants alone. */
        private String ofRecordsAlone() {
            return sql() + "AND piece IS NULL " + (onlyExtra ? "AND charge_micros > 0 " : "");
        }

        private String sql() {
            return "AND listed = TRUE " + sqlOfUse();
        }

        private String sqlOfUse() {
            return (service == null ? "" : "AND service = '" + service.name() + "' ")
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
        var subscription = subscriptions.get(actor, subscriptionId);
        var sessions = sessions(subscription, month, filter);
        // The sessions' rows stand among the others, so those cannot be skipped in the database.
        long skipped = sessions.isEmpty() ? (long) page * PAGE : 0;
        long rest = (long) page * PAGE - skipped;
        var alone = select(
                subscription,
                month,
                filter.ofRecordsAlone() + "ORDER BY start_ms DESC, record_id DESC OFFSET " + skipped
                        + " ROWS FETCH FIRST " + (rest + PAGE + 1) + " ROWS ONLY");
        return Slice.of(
                shown(
                        subscription,
                        Stream.concat(alone.stream(), sessions.stream())
                                .sorted(BY_TIME.reversed())
                                .skip(rest)
                                .limit(PAGE + 1)
                                .toList()),
                PAGE);
    }

    /** In order of time. */
    public List<Line> whole(Actor actor, long subscriptionId, YearMonth month) {
        return matching(actor, subscriptionId, month, Filter.ALL);
    }

    /** In order of time. */
    public List<Line> matching(Actor actor, long subscriptionId, YearMonth month, Filter filter) {
        var subscription = subscriptions.get(actor, subscriptionId);
        var alone = select(subscription, month, filter.ofRecordsAlone() + "ORDER BY start_ms, record_id");
        return shown(
                subscription,
                Stream.concat(alone.stream(), sessions(subscription, month, filter).stream())
                        .sorted(BY_TIME)
                        .toList());
    }

    /** The row that begins with this record. */
    public Optional<Line> line(Actor actor, long subscriptionId, String recordId) {
        var subscription = subscriptions.get(actor, subscriptionId);
        var found = jdbc
                .query(
                        UsageStore.SELECT + "AND record_id = ? " + Filter.ALL.sql(),
                        UsageTable::read,
                        subscription.number().digits(),
                        recordId)
                .stream()
                .map(entry -> entry.usage().piece() == null
                        ? entry
                        : sessions(subscription, entry.usage().month(), Filter.ALL).stream()
                                .filter(row -> row.usage().id().equals(recordId))
                                .findFirst()
                                .orElse(entry));
        return shown(subscription, found.toList()).stream().findFirst();
    }

    /** A call in parts is listed whole once any part of it is. */
    private List<RatedMonth.Entry> sessions(Subscription subscription, YearMonth month, Filter filter) {
        var pieces = select(subscription, month, filter.sqlOfUse() + "AND piece IS NOT NULL AND held IS NULL");
        pieces.sort(Comparator.comparing(RatedMonth.Entry::usage, Usage.RATING_ORDER));
        return RatedMonth.joined(pieces).stream()
                .filter(row -> row.outcome() instanceof Charge charge
                        && StatementRules.lists(row.usage(), charge)
                        && !(filter.onlyExtra() && charge.amount().isZero()))
                .toList();
    }

    private List<RatedMonth.Entry> select(Subscription subscription, YearMonth month, String conditionAndOrder) {
        return jdbc.query(
                UsageStore.SELECT + UsageStore.IN_MONTH + conditionAndOrder,
                UsageTable::read,
                UsageStore.keys(subscription.number(), month));
    }

    private List<Line> shown(Subscription subscription, List<RatedMonth.Entry> entries) {
        var customer = customers.get(Actor.SYSTEM, subscription.customerId());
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
