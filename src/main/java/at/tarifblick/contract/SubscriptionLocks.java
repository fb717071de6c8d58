package at.tarifblick.contract;

import at.tarifblick.storage.Bulk;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Locks subscriptions until the transaction ends, always in the order of their numbers, so that two writers cannot wait for each
 * other. A subscription is never locked without those that a hand-over has linked to it.
 */
@Component
class SubscriptionLocks {
    private final JdbcClient jdbc;
    private final Bulk bulk;

    SubscriptionLocks(JdbcClient jdbc, Bulk bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    /** For rules that span a customer's subscriptions. It comes before any of them. */
    void lockCustomer(long customerId) {
        jdbc.sql("UPDATE customer SET language = language WHERE id = ?")
                .param(customerId)
                .update();
    }

    void lock(long subscriptionId) {
        var linked = linkedTo("id", List.of(subscriptionId));
        if (linked.isEmpty()) {
            jdbc.sql("UPDATE subscription SET revision = revision + 1 WHERE id = ?")
                    .param(subscriptionId)
                    .update();
        } else {
            lockNumbers(linked);
        }
    }

    /** Returns all the numbers that it has locked. It is an update, as HSQLDB does not lock a row for {@code FOR UPDATE}. */
    List<Long> lockNumbers(Collection<Long> numbers) {
        var all = Stream.concat(numbers.stream(), linkedTo("subscriber", numbers).stream())
                .distinct()
                .sorted()
                .toList();
        bulk.update(
                "UPDATE subscription SET revision = revision + 1 WHERE subscriber = ?",
                all,
                (number, row) -> row.number(number));
        return all;
    }

    /** The numbers of all the subscriptions that belong to this one's customer. */
    List<Long> numbersBeside(long subscriptionId) {
        return jdbc.sql(
                        "SELECT b.subscriber FROM subscription a JOIN subscription b ON b.customer_id = a.customer_id WHERE a.id = ?")
                .param(subscriptionId)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    private List<Long> linkedTo(String column, Collection<Long> keys) {
        return bulk
                .query(
                        "SELECT b.subscriber FROM subscription a JOIN subscription b ON b.chain_id = a.chain_id WHERE a.%s = ?"
                                .formatted(column),
                        List.copyOf(keys),
                        (key, row) -> row.number(key),
                        (row, index) -> row.getLong(1))
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
