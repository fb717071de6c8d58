package at.tarifblick.control;

import static java.util.Objects.requireNonNull;

import at.tarifblick.metering.MonthStatus;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.storage.Columns;
import at.tarifblick.yaml.YamlValue;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells the network of every difference between the restrictions in force and those it was last told of. */
@Component
class NetworkOrders {
    private record Told(int month, Set<Restriction> restrictions) {}

    private final JdbcClient jdbc;
    private final Outbox outbox;

    NetworkOrders(JdbcClient jdbc, Outbox outbox) {
        this.jdbc = jdbc;
        this.outbox = outbox;
    }

    /** Call it while holding the subscription. */
    void bringUpToDate(MonthStatus status) {
        if (!outbox.sendsWebhooks()) {
            return;
        }
        long id = status.subscription().id();
        var now = new Told(Columns.of(status.month()), Restriction.inForce(status));
        var before = jdbc.sql("SELECT billing_month, restrictions FROM network_state WHERE subscription_id = ?")
                .param(id)
                .query((row, index) -> new Told(
                        row.getInt(1),
                        Pattern.compile(" ")
                                .splitAsStream(row.getString(2))
                                .filter(name -> !name.isEmpty())
                                .map(Restriction::valueOf)
                                .collect(Collectors.toSet())))
                .optional()
                .orElse(new Told(now.month(), Set.of()));
        if (before.equals(now)) {
            return;
        }
        for (var restriction : Restriction.values()) {
            boolean active = now.restrictions().contains(restriction);
            if (active != before.restrictions().contains(restriction)) {
                order(status, restriction, active);
            }
        }
        jdbc.sql("DELETE FROM network_state WHERE subscription_id = ?")
                .param(id)
                .update();
        // What was lifted for this month alone returns with the next, so the row stays until then.
        if (!now.restrictions().isEmpty() || before.month() == now.month()) {
            jdbc.sql("INSERT INTO network_state VALUES (?, ?, ?)")
                    .params(
                            id,
                            now.month(),
                            now.restrictions().stream().map(Enum::name).collect(Collectors.joining(" ")))
                    .update();
        }
    }

    /** The subscriptions whose restrictions were last looked at in an earlier month. */
    List<Long> toldBefore(YearMonth month) {
        return jdbc.sql("SELECT subscription_id FROM network_state WHERE billing_month < ?")
                .param(Columns.of(month))
                .query((row, index) -> row.getLong(1))
                .list();
    }

    private void order(MonthStatus status, Restriction restriction, boolean active) {
        var number = status.subscription().number();
        var key = YamlValue.keyOf(restriction);
        if (restriction.isBar()) {
            outbox.order(number, "bar", Map.of("bar", key.substring("bar-".length()), "active", active));
        } else if (restriction != Restriction.THROTTLE) {
            outbox.order(number, active ? "block" : "unblock", Map.of("scope", key));
        } else if (active) {
            outbox.order(
                    number,
                    "throttle",
                    Map.of("kbit", requireNonNull(status.tariff().included().throttledKbit())));
        } else {
            outbox.order(number, "unthrottle", Map.of());
        }
    }
}
