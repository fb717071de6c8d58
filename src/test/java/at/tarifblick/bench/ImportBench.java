package at.tarifblick.bench;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.metering.UsageTable;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.month.Balance;
import at.tarifblick.rating.month.RatedMonth;
import at.tarifblick.records.UsageRecord;
import at.tarifblick.storage.Bulk;
import at.tarifblick.support.Population;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** The intake against the database's own speed. */
final class ImportBench {
    private static final int RECORDS = 1_000_000;
    private static final int ROWS_PER_COMMIT = 10_000;

    private ImportBench() {}

    /** The month is the running one, so that notices and orders are part of the work. */
    static void million() throws Exception {
        var population = new Population(5000);
        var file = Bench.file(population.usage(Sheets.MARCH, RECORDS));
        for (var database : Bench.databases().entrySet()) {
            double bare;
            try (var portal = new TestPortal(TestDatabase.on(database.getValue()), Map.of())) {
                var rows = rated(population);
                bare = Bench.seconds(() -> insert(portal.get(DataSource.class), rows));
            }
            try (var portal = Bench.portal(database.getValue(), population)) {
                double ours = Bench.seconds(
                        () -> assertThat(Bench.send(portal.api(), file)).isEqualTo(RECORDS));
                Bench.report(
                        "%s: %,.0f records a second; a bare batch insert %,.0f; %.2f ×",
                        database.getKey(), RECORDS / ours, RECORDS / bare, bare / ours);
            }
        }
    }

    /** Each late one is a call on the first day, which moves the end of the included minutes. */
    static void lateRecord() throws Exception {
        var population = new Population(1);
        for (var database : Bench.databases().entrySet()) {
            try (var portal = Bench.portal(database.getValue(), population)) {
                Bench.send(portal.api(), Bench.file(population.usage(Sheets.MARCH, 3000)));
                var late = new ArrayList<Double>();
                var appended = new ArrayList<Double>();
                for (int i = 0; i < 400; i++) {
                    late.add(sendOne(
                            portal, population, TestClock.at("2025-03-01T00:00").plusMillis(i), i));
                    appended.add(sendOne(
                            portal, population, TestClock.at("2025-03-31T23:59").plusMillis(i), -1 - i));
                }
                Bench.report(
                        "%s: a late record %.0f ms, 95 %% within %.0f ms; an appended one %.0f ms",
                        database.getKey(),
                        Bench.percentile(late.subList(300, 400), 50),
                        Bench.percentile(late.subList(300, 400), 95),
                        Bench.percentile(appended.subList(300, 400), 50));
            }
        }
    }

    private static double sendOne(TestPortal portal, Population population, Instant start, int id) throws Exception {
        var file = Population.file(Stream.of(
                new UsageRecord(population.number(0), Uses.call(Uses.MOBILE, 60).at(start, "extra" + id))));
        return 1000
                * Bench.seconds(() -> assertThat(
                                portal.api().csv("usage", file).counts().getFirst())
                        .isOne());
    }

    private static List<UsageTable.Row> rated(Population population) {
        var balances = new HashMap<SubscriberNumber, Balance>();
        return population
                .usage(Sheets.MARCH, RECORDS)
                .map(record -> {
                    var step = balances.computeIfAbsent(
                                    record.subscriber(),
                                    number -> Balance.opening(population.termsOf(number, Sheets.MARCH)))
                            .append(record.usage());
                    balances.put(record.subscriber(), step.balance());
                    return new UsageTable.Row(
                            record.subscriber(), new RatedMonth.Entry(record.usage(), step.outcome()));
                })
                .toList();
    }

    private static void insert(DataSource database, List<UsageTable.Row> rows) throws SQLException {
        try (var connection = database.getConnection()) {
            connection.setAutoCommit(false);
            for (int first = 0; first < rows.size(); first += ROWS_PER_COMMIT) {
                Bulk.batch(
                        connection,
                        UsageTable.TABLE.insert(),
                        rows.subList(first, first + ROWS_PER_COMMIT),
                        UsageTable.TABLE.values());
                connection.commit();
            }
        }
    }
}
