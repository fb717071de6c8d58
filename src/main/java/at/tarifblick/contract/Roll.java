package at.tarifblick.contract;

import static java.util.Objects.requireNonNull;

import at.tarifblick.numbering.SubscriberNumber;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The customers and lines that a batch of rows can touch, so that no row needs a query of its own. Those that the batch adds
 * have negative ids until they are written.
 */
final class Roll {
    private final Map<String, Customer> customers = new HashMap<>();
    private final Map<Long, Subscription> lines = new HashMap<>();
    private final Map<Long, Set<Long>> byCustomer = new HashMap<>();
    private final Map<SubscriberNumber, Set<Long>> byNumber = new HashMap<>();
    private final Map<String, Set<Long>> byImsi = new HashMap<>();
    private long lastId;

    long provisionalId() {
        return --lastId;
    }

    void put(Customer customer) {
        customers.put(customer.number(), customer);
    }

    void put(Subscription line) {
        if (line.isWithdrawn()) {
            return;
        }
        lines.put(line.id(), line);
        byCustomer
                .computeIfAbsent(line.customerId(), id -> new LinkedHashSet<>())
                .add(line.id());
        byNumber.computeIfAbsent(line.number(), number -> new LinkedHashSet<>()).add(line.id());
        if (!line.imsi().isEmpty()) {
            byImsi.computeIfAbsent(line.imsi(), imsi -> new LinkedHashSet<>()).add(line.id());
        }
    }

    @Nullable
    Customer customer(String number) {
        return customers.get(number);
    }

    List<Subscription> ofCustomer(long id) {
        return lines(byCustomer.get(id));
    }

    List<Subscription> withNumber(SubscriberNumber number) {
        return lines(byNumber.get(number));
    }

    List<Subscription> withImsi(String imsi) {
        return lines(byImsi.get(imsi)).stream()
                .filter(line -> line.imsi().equals(imsi))
                .toList();
    }

    private List<Subscription> lines(@Nullable Set<Long> ids) {
        return ids == null
                ? List.of()
                : ids.stream().map(id -> requireNonNull(lines.get(id))).toList();
    }
}
