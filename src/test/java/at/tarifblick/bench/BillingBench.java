package at.tarifblick.bench;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.storage.Progress;
import at.tarifblick.support.Population;
import java.time.YearMonth;

/** A bill run over a month of 100 records a customer, and one over ten times the customers. */
final class BillingBench {
    private BillingBench() {}

    static void run() throws Exception {
        for (var database : Bench.databases().entrySet()) {
            seconds(database.getValue(), 500);
            double few = seconds(database.getValue(), 500);
            double many = seconds(database.getValue(), 5000);
            Bench.report(
                    "%s: %.0f invoices a second for 5,000 customers, in %.1f × the time of 500",
                    database.getKey(), 5000 / many, many / few);
        }
    }

    private static double seconds(String server, int customers) throws Exception {
        var population = new Population(customers);
        var february = YearMonth.of(2025, 2);
        try (var portal = Bench.portal(server, population)) {
            Bench.send(portal.api(), Bench.file(population.usage(february, 100 * customers)));
            return Bench.seconds(() -> assertThat(portal.get(BillRuns.class)
                            .run(Actor.SYSTEM, february, new Progress())
                            .invoices())
                    .isEqualTo(customers));
        }
    }
}
