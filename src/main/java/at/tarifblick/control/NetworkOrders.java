package at.tarifblick.control;

import at.tarifblick.contract.NumberPassed;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Order;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.storage.Bulk;
import at.tarifblick.storage.Columns;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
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

    /** The month of a row that needs no look at the turn of a month. */
    private static final int NEVER = 999_912;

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
            var line = status.subscription();
            var before = stored.get(line.id());
            // The network does not know a new number, though its line may have begun some days ago.
            boolean isContinued = line.contract().continuedOn() != null;
            var assumed = before != null
                    ? before
                    : new Told(
                            line.id(),
                            0,
                            line.start().isBefore(status.today()) && !isContinued ? Set.of() : Set.of(Restriction.ALL),
                            null);
            var now = new Told(
                    line.id(),
                    isOver(status) ? NEVER : Columns.of(status.month()),
                    due(status, assumed.restrictions()),
                    nextReview(status));
            if (line.holdsNumberIn(status.month())) {
                // The network still has what it was told for the number's last holder.
                boolean takesOver = line.tenure().isTakenOver()
                        && assumed.month() < line.tenure().from();
                orders.addAll(
                        takesOver
                                ? stating(status, List.of(Restriction.values()))
                                : orders(status, assumed.restrictions(), now.restrictions()));
            }
            // What was lifted for this month alone returns with the next, so the row stays until then.
            boolean kept = !now.restrictions().isEmpty()
                    || now.reviewMillis() != null
                    || line.tenure().isTakenOver()
                    || isContinued
                    || (before == null ? !assumed.restrictions().isEmpty() : before.month() == now.month());
            if (before != null && !(kept && before.equals(now))) {
                outdated.add(line.id());
            }
            if (kept && !now.equals(before)) {
                current.add(now);
            }
        }
        outbox.order(orders);
        bulk.update("DELETE FROM network_state WHERE subscription_id = ?", outdated, (id, row) -> row.number(id));
        bulk.insert(STATES, current);
    }

    /** Nothing is lifted for a line that is out of service. */
    static Set<Restriction> due(MonthStatus status, Set<Restriction> told) {
        var due = new HashSet<>(Restriction.inForce(status));
        if (!status.isActive()) {
            due.addAll(told);
        }
        return due;
    }

    private static boolean isOver(MonthStatus status) {
        return status.subscription().contract().endsBefore(status.today());
    }

    /** A number that was never this line's is relieved of what the network was told for the line. */
    @EventListener
    @org.springframework.core.annotation.Order(0)
    void forget(NumberPassed passed) {
        var line = passed.leftBy();
        if (line != null) {
            outbox.order(toldOf(line.id()).stream()
                    .sorted()
                    .map(restriction -> order(line.number(), restriction, false, 0))
                    .toList());
            jdbc.sql("DELETE FROM network_state WHERE subscription_id = ?")
                    .param(line.id())
                    .update();
        }
    }

    /** When the contract or a pass next begins or ends. */
    private static @Nullable Long nextReview(MonthStatus status) {
        var line = status.subscription();
        var days = Stream.concat(
                        Stream.of(line.start()),
                        Stream.ofNullable(line.contract().end()).map(end -> end.plusDays(1)))
                .map(BillingTime::startOf);
        return Stream.concat(
                        days,
                        Packs.open(status).stream()
                                .filter(booking -> booking.pack().isPass())
                                .flatMap(booking -> Stream.of(booking.from(), booking.until())))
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

    /** The subscriptions whose restrictions were last looked at in an earlier month, or before a contract or pass began or ended. */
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
        return order(
                status.subscription().number(),
                restriction,
                active,
                active && restriction == Restriction.THROTTLE
                        ? status.throttledKbit().orElseThrow()
                        : 0);
    }

    private static Order order(SubscriberNumber number, Restriction restriction, boolean active, int kbit) {
        var key = Keywords.of(restriction);
        if (restriction.isBar()) {
            return new Order(number, "bar", Map.of("bar", key.substring("bar-".length()), "active", active));
        }
        if (restriction != Restriction.THROTTLE) {
            return new Order(number, active ? "block" : "unblock", Map.of("scope", key));
        }
        return active ? new Order(number, "throttle", Map.of("kbit", kbit)) : new Order(number, "unthrottle", Map.of());
    }
}
