package at.tarifblick.bench;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.support.Population;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;

/** A customer file against plain batch inserts of the very rows that it led to, into a second, empty database. */
final class CustomerBench {
    private static final int CUSTOMERS = Integer.getInteger("customers", 100_000);
    private static final int ROWS_PER_COMMIT = 10_000;
    private static final List<String> TABLES = List.of(
            "customer", "subscription", "search_term", "audit_entry", "contract_event", "network_state", "outbox");

    private record Table(String name, List<String> columns, List<Integer> types, List<Object[]> rows) {}

    private CustomerBench() {}

    static void run() throws Exception {
        var file = file(new Population(CUSTOMERS));
        for (var database : Bench.databases().entrySet()) {
            double ours;
            double again;
            var tables = new ArrayList<Table>();
            try (var portal = new TestPortal(TestDatabase.on(database.getValue()), Map.of())) {
                ours = Bench.seconds(() ->
                        assertThat(portal.api().csv("customers", file).counts()).containsExactly(CUSTOMERS, 0, 0, 0));
                again = Bench.seconds(() ->
                        assertThat(portal.api().csv("customers", file).counts()).containsExactly(0, CUSTOMERS, 0, 0));
                try (var connection = portal.get(DataSource.class).getConnection()) {
                    for (var name : TABLES) {
                        tables.add(read(connection, name));
                    }
                }
            }
            var bare = new ArrayList<Double>();
            try (var portal = new TestPortal(TestDatabase.on(database.getValue()), Map.of());
                    var connection = portal.get(DataSource.class).getConnection()) {
                connection.setAutoCommit(false);
                for (var table : tables) {
                    bare.add(Bench.seconds(() -> insert(connection, table)));
                }
            }
            double all = bare.stream().mapToDouble(Double::doubleValue).sum();
            double two = bare.get(0) + bare.get(1);
            Bench.report(
                    "%s: %,d customers in %.1f s, and as duplicates in %.1f s; their %,d rows bare in %.1f s: %.2f ×; customers and subscriptions alone in %.1f s: %.2f ×",
                    database.getKey(),
                    CUSTOMERS,
                    ours,
                    again,
                    tables.stream().mapToInt(table -> table.rows().size()).sum(),
                    all,
                    all / ours,
                    two,
                    two / ours);
        }
    }

    /** All have a first month and an IMSI. One in twenty has a bar, for which the network gets an order. */
    private static String file(Population population) {
        var rows = population.customers().lines().toList();
        return IntStream.range(1, rows.size())
                .mapToObj(i -> rows.get(i) + ",2025-03," + (232_170_000_000_000L + i)
                        + (i % 20 == 0 ? ",premium-numbers\n" : ",\n"))
                .collect(Collectors.joining("", rows.getFirst() + ",billed_from,imsi,bars\n", ""));
    }

    private static Table read(Connection connection, String name) throws SQLException {
        try (var select = connection.createStatement();
                var found = select.executeQuery(
                        "SELECT * FROM " + name + " ORDER BY " + (name.equals("search_term") ? 2 : 1))) {
            var table = new Table(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
                table.columns().add(found.getMetaData().getColumnName(i));
                table.types().add(found.getMetaData().getColumnType(i));
            }
            while (found.next()) {
                var row = new Object[table.columns().size()];
                for (int i = 0; i < row.length; i++) {
                    row[i] = found.getObject(i + 1);
                }
                table.rows().add(row);
            }
            return table;
        }
    }

    private static void insert(Connection connection, Table table) throws SQLException {
        try (var statement =
                connection.prepareStatement("INSERT INTO " + table.name() + " (" + String.join(", ", table.columns())
                        + ") VALUES (?" + ", ?".repeat(table.columns().size() - 1) + ")")) {
            int done = 0;
            for (var row : table.rows()) {
                for (int i = 0; i < row.length; i++) {
                    statement.setObject(i + 1, row[i], table.types().get(i));
                }
                statement.addBatch();
                if (++done % ROWS_PER_COMMIT == 0 || done == table.rows().size()) {
                    statement.executeBatch();
                    connection.commit();
                }
            }
        }
    }
}
