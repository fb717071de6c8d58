package at.tarifblick.control;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.outbox.Order;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells the network of every difference between the restrictions in force and those it was last told of. */
@Component
class NetworkOrders {
    private static final Bulk.Table<Told> STATES = new Bulk.Table<>(
            "network_state",
            "subscription_id, billing_month, restrictions, review_ms",
            (told, row) -> row.number(told.subscriptionId())
                    .number(told.month())
                    .text(told.restrictions().stream().map(Enum::name).collect(Collectors.joining(" ")))
                    .numberOrNull(told.reviewMillis()));

    private record Told(
            long subscriptionId,
            int month,
            Set<Restriction> restrictions,
            @Nullable Long reviewMillis) {}

    private final JdbcClient jdbc;
    private final Bulk bulk;
    private final Outbox outbox;

    NetworkOrders(JdbcClient jdbc, Bulk bulk, Outbox outbox) {
        this.jdbc = jdbc;
        this.bulk = bulk;
        this.outbox = outbox;
    }

    /** Call it while holding the subscriptions. */
    void bringUpToDate(List<MonthStatus> statuses) {
        if (!outbox.sendsWebhooks()) {
            return;
        }
        var stored =
                told(statuses.stream().map(status -> status.subscription().id()).toList());
        var orders = new ArrayList<Order>();
        var outdated = new ArrayList<Long>();
        var current = new ArrayList<Told>();
        for (var status : statuses) {
            long id = status.subscription().id();
            var now = new Told(id, Columns.of(status.month()), Restriction.inForce(status), nextReview(status));
            var before = stored.getOrDefault(id, new Told(id, now.month(), Set.of(), null));
            if (!before.equals(now)) {
                orders.addAll(orders(status, before.restrictions(), now.restrictions()));
                if (stored.containsKey(id)) {
                    outdated.add(id);
                }
                // What was lifted for this month alone returns with the next, so the row stays until then.
                if (!now.restrictions().isEmpty() || now.reviewMillis() != null || before.month() == now.month()) {
                    current.add(now);
                }
            }
        }
        outbox.order(orders);
        bulk.update("DELETE FROM network_state WHERE subscription_id = ?", outdated, (id, row) -> row.number(id));
        bulk.insert(STATES, current);
    }

    /** When a pass next begins or ends. */
    private static @Nullable Long nextReview(MonthStatus status) {
        return Packs.open(status).stream()
                .filter(booking -> booking.pack().isPass())
                .flatMap(booking -> Stream.of(booking.from(), booking.until()))
                .filter(status.present()::isBefore)
                .min(Comparator.naturalOrder())
                .map(Instant::toEpochMilli)
                .orElse(null);
    }

    /** What the network was last told to enforce, whether or not that has arrived. */
    Set<Restriction> toldOf(long subscriptionId) {
        var told = told(List.of(subscriptionId)).get(subscriptionId);
        return told == null ? Set.of() : told.restrictions();
    }

    /** The orders that set or lift each of these as it stands. Those that set one come first, the SIM's before all. */
    static List<Order> stating(MonthStatus status, Collection<Restriction> restrictions) {
        var inForce = Restriction.inForce(status);
        return restrictions.stream()
                .sorted(Comparator.comparing((Restriction each) -> !inForce.contains(each))
                        .thenComparing(Comparator.<Restriction>reverseOrder()))
                .map(restriction -> order(status, restriction, inForce.contains(restriction)))
                .toList();
    }

    /** The subscriptions whose restrictions were last looked at in an earlier month, or before a pass began or ended. */
    List<Long> outdatedAt(Instant now) {
        return jdbc.sql(
                        "SELECT subscription_id FROM network_state WHERE billing_month < ? UNION SELECT subscription_id FROM network_state WHERE review_ms <= ?")
                .params(Columns.of(BillingTime.month(now)), now.toEpochMilli())
                .query((row, index) -> row.getLong(1))
                .list();
    }

    private Map<Long, Told> told(List<Long> subscriptionIds) {
        return jdbc
                .sql("SELECT " + STATES.columns() + " FROM network_state WHERE subscription_id IN (:ids)")
                .param("ids", subscriptionIds)
                .query((row, index) -> new Told(
                        row.getLong(1),
                        row.getInt(2),
                        Pattern.compile(" ")
                                .splitAsStream(row.getString(3))
                                .filter(name -> !name.isEmpty())
                                .map(Restriction::valueOf)
                                .collect(Collectors.toSet()),
                        row.getObject(4) == null ? null : row.getLong(4)))
                .list()
                .stream()
                .collect(Collectors.toMap(Told::subscriptionId, told -> told));
    }

    private static List<Order> orders(MonthStatus status, Set<Restriction> before, Set<Restriction> now) {
        return Stream.of(Restriction.values())
                .filter(restriction -> before.contains(restriction) != now.contains(restriction))
                .map(restriction -> order(status, restriction, now.contains(restriction)))
                .toList();
    }

    private static Order order(MonthStatus status, Restriction restriction, boolean active) {
        var number = status.subscription().number();
        var key = Keywords.of(restriction);
        if (restriction.isBar()) {
            return new Order(number, "bar", Map.of("bar", key.substring("bar-".length()), "active", active));
        }
        if (restriction != Restriction.THROTTLE) {
            return new Order(number, active ? "block" : "unblock", Map.of("scope", key));
        }
        return active
                ? new Order(
                        number,
                        "throttle",
                        Map.of("kbit", status.throttledKbit().orElseThrow()))
                : new Order(number, "unthrottle", Map.of());
    }
}
