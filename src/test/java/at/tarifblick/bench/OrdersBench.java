package at.tarifblick.bench;

import at.tarifblick.Sheets;
import at.tarifblick.control.Bars;
import at.tarifblick.outbox.Order;
import at.tarifblick.outbox.Outbox;
import at.tarifblick.rating.terms.Bar;
import at.tarifblick.storage.Transactions;
import at.tarifblick.support.Population;
import at.tarifblick.support.TestDatabase;
import at.tarifblick.support.TestPortal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;

/** From the call that locks a SIM until an endpoint that takes a second for each request begins on it, behind a backlog of notices. */
final class OrdersBench {
    private static final int LOCKS = 10;

    private OrdersBench() {}

    static void run() throws Exception {
        for (var database : Bench.databases().entrySet()) {
            try (var portal = new TestPortal(TestDatabase.on(database.getValue()), Map.of("tarifblick.jobs", "true"))) {
                for (int notices : new int[] {0, 1000, 100_000}) {
                    fillUp(portal, notices);
                    for (boolean oneAtATime : new boolean[] {false, true}) {
                        var millis = measure(portal, oneAtATime);
                        Bench.report(
                                "%s, %,d notices, %s: median %.0f ms, slowest of %d %.0f ms",
                                database.getKey(),
                                notices,
                                oneAtATime ? "one request at a time" : "requests side by side",
                                Bench.percentile(millis, 50),
                                LOCKS,
                                Bench.percentile(millis, 100));
                    }
                }
            }
        }
    }

    private static void fillUp(TestPortal portal, int notices) {
        var outbox = portal.get(Outbox.class);
        var population = new Population(notices);
        var texts = IntStream.range((int) outbox.backlog(), notices)
                .mapToObj(i -> new Order(population.number(i), "notice", Map.of("text", "Your invoice is ready")))
                .toList();
        portal.get(Transactions.class).run(() -> outbox.announce(List.of(), texts));
    }

    private static List<Double> measure(TestPortal portal, boolean oneAtATime) throws Exception {
        var turn = new Semaphore(oneAtATime ? 1 : 1000, true);
        var begun = new Semaphore(0);
        portal.network.answerBy(order -> {
            turn.acquire();
            if (!order.isNotice()) {
                begun.release();
            }
            Thread.sleep(1000);
            turn.release();
            return 204;
        });
        var millis = new ArrayList<Double>();
        for (int i = 0; i < LOCKS; i++) {
            var line = portal.line(Sheets.LIWEST);
            // Once the last lock is answered, and each at another tenth of a notice's second.
            Thread.sleep(1050 + 1000L * i / LOCKS);
            millis.add(1000
                    * Bench.seconds(() -> {
                        portal.get(Bars.class).set(line.owner(), line.id(), Bar.SIM, true);
                        begun.acquire();
                    }));
        }
        return millis;
    }
}
