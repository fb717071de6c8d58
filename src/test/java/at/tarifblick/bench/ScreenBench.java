package at.tarifblick.bench;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.contract.Search;
import at.tarifblick.support.Population;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;

/** The server's time for what people wait for, at full size and at a tenth of it. Every request is for another subscriber. */
final class ScreenBench {

    private static final int WARM_UP = 600;

    private static final int SAMPLES = 600;
    private static final String NOW = "2025-03-25T12:00";

    private ScreenBench() {}

    static void screens() throws Exception {
        for (var database : Bench.databases().entrySet()) {
            try (var full = Site.filled(database.getValue(), 10_000);
                    var tenth = Site.filled(database.getValue(), 1000)) {
                // In turns, so that the machine's changing speed bears on both alike.
                for (int i = 0; i < WARM_UP + SAMPLES; i++) {
                    full.visit(i);
                    tenth.visit(i);
                }
                for (var work : full.times().keySet()) {
                    Bench.report(
                            "%s, %s: 95 %% within %.1f ms; at a tenth %.1f ms; %.2f ×",
                            database.getKey(),
                            work,
                            full.within(work),
                            tenth.within(work),
                            full.within(work) / tenth.within(work));
                }
            }
        }
    }

    static void search() throws Exception {
        var population = new Population(100_000);
        for (var database : Bench.databases().entrySet()) {
            try (var portal = Bench.portal(database.getValue(), population)) {
                var times = new ArrayList<Double>();
                for (int i = 0; i < WARM_UP + SAMPLES; i++) {
                    int index = i * 53;
                    times.add(1000 * Bench.seconds(() -> search(portal, population, index)));
                }
                Bench.report(
                        "%s, 100,000 subscriptions: 95 %% within %.1f ms",
                        database.getKey(), Bench.percentile(times.subList(WARM_UP, times.size()), 95));
            }
        }
    }

    private record Site(TestPortal portal, Population population, Map<String, List<Double>> times)
            implements AutoCloseable {
        static Site filled(String server, int subscribers) throws IOException {
            var population = new Population(subscribers);
            var portal = Bench.portal(server, population);
            portal.clock.set(NOW);
            assertThat(Bench.send(
                            portal.api(),
                            Bench.file(population.usage(Sheets.MARCH, TestClock.at(NOW), 300 * subscribers))))
                    .isEqualTo(300 * subscribers);
            Session.createAccounts(portal.get(DataSource.class));
            return new Site(portal, population, new LinkedHashMap<>());
        }

        void visit(int round) throws Exception {
            int subscribers = population.subscribers();
            int index = round * 7919 % subscribers;
            int other = (index + subscribers / 2 + 1) % subscribers;
            var session = new Session(portal.api(), population.number(index));
            var otherSession = new Session(portal.api(), population.number(other));
            var authorisations = "subscriptions/"
                    + population.number((index + 3) % subscribers).digits() + "/authorisations";
            time(
                    "overview",
                    () -> assertThat(session.open("line/" + (index + 1))).contains("März bisher"));
            time(
                    "first page of charges",
                    () -> assertThat(otherSession.open("line/" + (other + 1) + "/charges"))
                            .contains("Kostenpflichtig", "row-note"));
            time("search", () -> search(portal, population, index));
            time(
                    "authorisation",
                    () -> assertThat(portal.api()
                                    .json(authorisations, "{\"service\": \"data\"}")
                                    .status())
                            .isEqualTo(200));
        }

        double within(String work) {
            return Bench.percentile(times.get(work).subList(WARM_UP, WARM_UP + SAMPLES), 95);
        }

        private void time(String work, Bench.Benchmark request) throws Exception {
            times.computeIfAbsent(work, name -> new ArrayList<>()).add(1000 * Bench.seconds(request));
        }

        @Override
        public void close() {
            portal.close();
        }
    }

    /** In turn: a number, its last digits, a full name, a surname that a seventh of all have, and an e-mail address. */
    private static void search(TestPortal portal, Population population, int index) {
        var queries = List.of(
                population.number(index).national(),
                population.number(index).toString().substring(8),
                population.name(index),
                "Mueller",
                "p" + index + "@example.org");
        assertThat(portal.get(Search.class)
                        .find(Actor.SYSTEM, queries.get(index % queries.size()), 0)
                        .items())
                .isNotEmpty();
    }
}
