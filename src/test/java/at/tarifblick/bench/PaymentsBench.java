package at.tarifblick.bench;

import static at.tarifblick.support.Camt.Payment.debit;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;

/** Draws 5,000 and 50,000 invoices into a file, and matches a statement that lists each of them. */
final class PaymentsBench {
    private record Seconds(double draw, double match) {}

    private PaymentsBench() {}

    static void run() throws Exception {
        for (var database : Bench.databases().entrySet()) {
            seconds(database.getValue(), 5000);
            var few = seconds(database.getValue(), 5000);
            var many = seconds(database.getValue(), 50_000);
            Bench.report(
                    "%s: 50,000 invoices drawn in %.1f s (%.1f × the time of 5,000), and matched in %.1f s (%.1f ×)",
                    database.getKey(), many.draw(), many.draw() / few.draw(), many.match(), many.match() / few.match());
        }
    }

    private static Seconds seconds(String server, int invoices) throws Exception {
        try (var portal = new TestPortal(TestDatabase.on(server), Bank.SETTINGS)) {
            var bank = new Bank(portal);
            portal.api().csv("customers", Bank.customersWithMandates(invoices)).counts();
            bank.bill("2025-02");
            double draw = Bench.seconds(() -> assertThat(portal.api()
                            .get(portal.api()
                                    .json("direct-debits", "{}")
                                    .json()
                                    .get("file")
                                    .asString())
                            .status())
                    .isEqualTo(200));
            var statement = Camt.notification(Camt.entry(
                    "1",
                    "2025-03-17",
                    bank.debitsOf("direct-debits/1").stream()
                            .map(drawn -> debit(drawn.amount(), drawn.endToEnd()))
                            .toArray(Camt.Payment[]::new)));
            return new Seconds(
                    draw, Bench.seconds(() -> assertThat(bank.send(statement)).containsExactly(invoices, 0, 0, 0)));
        }
    }
}
