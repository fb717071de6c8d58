package at.tarifblick.control;

import at.tarifblick.keyword.Keywords;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Order;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Words the orders that set and lift restrictions. */
final class RestrictionOrders {
    private RestrictionOrders() {}

    /** Those that differ, and the throttle if its speed does. A line is opened last, so that it never works without its bars. */
    static List<Order> between(ProvisionedState before, Set<Restriction> due, int kbit) {
        boolean otherSpeed = before.kbit() != 0 && kbit != 0 && before.kbit() != kbit;
        return Stream.of(Restriction.values())
                .filter(restriction -> before.restrictions().contains(restriction) != due.contains(restriction)
                        || (restriction == Restriction.THROTTLE && otherSpeed))
                .sorted(Comparator.comparing(
                        restriction -> restriction == Restriction.ALL && !due.contains(restriction)))
                .map(restriction -> order(before.number(), restriction, due.contains(restriction), kbit))
                .toList();
    }

    /** The orders that set or lift each of these as it stands. Those that set one come first, the SIM's before all. */
    static List<Order> stating(MonthStatus status, Collection<Restriction> restrictions) {
        var inForce = Restriction.inForce(status);
        int kbit = status.throttledKbit().orElse(0);
        return restrictions.stream()
                .sorted(Comparator.comparing((Restriction each) -> !inForce.contains(each))
                        .thenComparing(Comparator.<Restriction>reverseOrder()))
                .map(restriction ->
                        order(status.subscription().number(), restriction, inForce.contains(restriction), kbit))
                .toList();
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
