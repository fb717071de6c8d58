package at.tarifblick.control;

import static java.util.Objects.requireNonNull;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.outbox.Order;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** The orders that take the network from the packs that it was told of to those that are due. */
final class PackChanges {
    private final SubscriberNumber number;
    private final Instant now;
    private final List<Order> orders = new ArrayList<>();
    private final List<ProvisionedPack> told = new ArrayList<>();

    /** @param inService whether the line may get a pack. One that is not can still lose them */
    PackChanges(
            SubscriberNumber number,
            List<ProvisionedPack> before,
            List<ProvisionedPack> due,
            boolean inService,
            Instant now) {
        this.number = number;
        this.now = now;
        var untold = new LinkedHashMap<String, ProvisionedPack>();
        due.forEach(pack -> untold.put(pack.key(), pack));
        for (var was : before) {
            var is = untold.get(was.key());
            if (!was.end().isAfter(now)) {
                continue;
            }
            if (is == null
                    || (was.kind() == ProvisionedPack.Kind.REFILL && is.end().isAfter(was.end()))) {
                takeBack(was);
            } else {
                change(was, is);
                untold.remove(was.key());
            }
        }
        untold.values().stream()
                .filter(pack -> inService && pack.end().isAfter(now))
                .forEach(pack -> send(pack, true));
    }

    List<Order> orders() {
        return orders;
    }

    /** What the network knows after the orders, without the packs that are over. */
    List<ProvisionedPack> told() {
        return told.stream().filter(pack -> pack.end().isAfter(now)).toList();
    }

    private void takeBack(ProvisionedPack was) {
        var until = was.kind() == ProvisionedPack.Kind.REFILL ? was.until() : was.from();
        orders.add(was.with(was.key(), was.units(), until).order(number, false));
    }

    /** A refill can change in its units, and a booking in its end. */
    private void change(ProvisionedPack was, ProvisionedPack is) {
        if (was.kind() == ProvisionedPack.Kind.REFILL) {
            long more = requireNonNull(is.units()) - requireNonNull(was.units());
            if (more != 0) {
                orders.add(was.with(was.key(), Math.abs(more), was.until()).order(number, more > 0));
            }
            told.add(was.with(was.key(), is.units(), was.until()));
        } else if (is.end().getEpochSecond() == was.end().getEpochSecond()) {
            told.add(was);
        } else {
            send(was.with(was.key(), was.units(), is.until()), is.end().isAfter(was.end()));
        }
    }

    private void send(ProvisionedPack pack, boolean active) {
        orders.add(pack.order(number, active));
        told.add(pack);
    }
}
