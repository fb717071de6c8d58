package at.tarifblick.contract;

import at.tarifblick.records.CustomerColumn;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.storage.Bulk;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads a {@link Roll}, and holds its customers for the rules that span their lines. */
@Component
class Rolls {
    private final CustomerRows customers;
    private final SubscriptionRows rows;
    private final Subscriptions subscriptions;
    private final JdbcClient jdbc;
    private final Bulk bulk;

    Rolls(CustomerRows customers, SubscriptionRows rows, Subscriptions subscriptions, JdbcClient jdbc, Bulk bulk) {
        this.customers = customers;
        this.rows = rows;
        this.subscriptions = subscriptions;
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    Roll around(List<CustomerRow> batch) {
        var roll = new Roll();
        var known = ids("id FROM customer WHERE customer_number", batch.stream().map(CustomerRow::customer));
        bulk.update("UPDATE customer SET language = language WHERE id = ?", known, (id, row) -> row.number(id));
        if (!known.isEmpty()) {
            customers.findAllById(known).forEach(entity -> roll.put(entity.snapshot()));
        }
        var lines = new TreeSet<>(ids("id FROM subscription WHERE customer_id", known.stream()));
        lines.addAll(ids(
                "id FROM subscription WHERE subscriber",
                batch.stream().map(row -> row.number().digits())));
        lines.addAll(ids(
                "id FROM subscription WHERE imsi",
                batch.stream().map(row -> row.more().text(CustomerColumn.IMSI)).filter(imsi -> !imsi.isEmpty())));
        if (!lines.isEmpty()) {
            subscriptions.withEvents(rows.withIds(lines)).forEach(roll::put);
        }
        return roll;
    }

    /** Those of the numbers that have records, or that the network was told something about. */
    Set<Long> used(Stream<Long> numbers) {
        var all = numbers.toList();
        return Stream.of("month_balance", "network_state")
                .flatMap(table -> ids("subscriber FROM " + table + " WHERE subscriber", all.stream()).stream())
                .collect(Collectors.toSet());
    }

    private List<Long> ids(String query, Stream<?> keys) {
        var distinct = keys.distinct().toList();
        return distinct.isEmpty()
                ? List.of()
                : jdbc
                        .sql("SELECT " + query + " IN (?" + ",?".repeat(distinct.size() - 1) + ")")
                        .params(distinct)
                        .query((row, index) -> row.getLong(1))
                        .list()
                        .stream()
                        .sorted()
                        .toList();
    }
}
